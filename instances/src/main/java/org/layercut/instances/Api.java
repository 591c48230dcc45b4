package org.layercut.instances;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a type that programs may rely on from one release to the next, with its public nested
 * types, and those of its public members that mention no unmarked type of layercut. Everything else
 * is internal, even where Java calls it public.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Api {}
