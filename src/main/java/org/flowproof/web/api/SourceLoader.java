package org.flowproof.web.api;

import jakarta.inject.Singleton;

/** Loads one source at a time, so that many uploads at once take neither the heap nor the cores of a timed run. */
@Singleton
final class SourceLoader {
    synchronized InstanceSource.Loaded load(InstanceSource source) {
        return source.load();
    }
}
