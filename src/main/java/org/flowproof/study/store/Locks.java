package org.flowproof.study.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.flowproof.files.Hashes;
import org.jspecify.annotations.Nullable;

/**
 * Named locks between threads and processes. Each is one byte of one file, locked through the operating system, which
 * frees it when its holder dies: a killed process leaves nothing to clean up.
 */
public final class Locks {
    private static final long RETRY_NANOS = 20_000_000;

    /** Closing any descriptor of a file drops all of a process's locks on it, so a JVM opens each file only once. */
    private static final Map<Path, OpenFile> OPEN = new HashMap<>();

    private record OpenFile(RandomAccessFile file, Map<Long, Thread> holders) {}

    private final Path path;
    private final Consumer<String> notices;
    private boolean warned;

    /** @param path without symbolic links, so that one file has one name */
    Locks(Path path, Consumer<String> notices) {
        this.path = path;
        this.notices = notices;
    }

    /** Waits for the lock and runs the action. Re-entrant. */
    public void holding(String name, Runnable action) {
        while (!ifFree(name, action)) {
            LockSupport.parkNanos(RETRY_NANOS);
        }
    }

    /** Runs the action under the lock and returns true, unless another thread or process holds it. */
    public boolean ifFree(String name, Runnable action) {
        long position = Long.parseLong(Hashes.ofText(name).substring(0, 12), 16);
        Runnable release = acquire(position);
        if (release == null) {
            return false;
        }
        try {
            action.run();
        } finally {
            release.run();
        }
        return true;
    }

    private @Nullable Runnable acquire(long position) {
        synchronized (OPEN) {
            OpenFile open = OPEN.computeIfAbsent(path, Locks::open);
            Thread holder = open.holders().putIfAbsent(position, Thread.currentThread());
            if (holder != null) {
                return holder.equals(Thread.currentThread()) ? () -> {} : null;
            }
            try {
                FileLock lock = open.file().getChannel().tryLock(position, 1, false);
                if (lock == null) {
                    release(open, position, null);
                    return null;
                }
                return () -> release(open, position, lock);
            } catch (IOException unsupported) {
                warnOnce(unsupported);
                return () -> release(open, position, null);
            }
        }
    }

    private void warnOnce(IOException cause) {
        if (!warned) {
            warned = true;
            notices.accept("this file system gives no locks (" + cause.getMessage() + "): two processes may do the "
                    + "same run, though only one result is kept, and only one at a time should add to the plan");
        }
    }

    private static OpenFile open(Path path) {
        try {
            return new OpenFile(new RandomAccessFile(path.toFile(), "rw"), new HashMap<>());
        } catch (IOException fault) {
            throw RecordFiles.cannotWrite(path, fault);
        }
    }

    private void release(OpenFile open, long position, @Nullable FileLock lock) {
        synchronized (OPEN) {
            open.holders().remove(position);
            try {
                if (open.holders().isEmpty()) {
                    OPEN.remove(path);
                    open.file().close();
                } else if (lock != null) {
                    lock.release();
                }
            } catch (IOException fault) {
                throw RecordFiles.cannotWrite(path, fault);
            }
        }
    }
}
