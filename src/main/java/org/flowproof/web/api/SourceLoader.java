package org.flowproof.web.api;

import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Loads one source at a time, so that many uploads at once take neither the heap nor the cores of a timed run. */
@Singleton
final class SourceLoader {
    synchronized InstanceSource.Loaded load(@Nullable InstanceSource source) {
        return Required.value(source, "a source").load();
    }
}
