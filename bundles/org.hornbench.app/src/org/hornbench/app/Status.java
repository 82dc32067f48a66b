package org.hornbench.app;

/** How a run ended, from best to worst. */
public enum Status {
    DONE(0),
    /** The work was done, and its result fails a check that was asked for. */
    CHECK_FAILED(1),
    BAD_INPUT(2),
    /** An instrument, the system or the program failed. */
    SYSTEM_FAILED(3),
    /** The user stopped it. */
    STOPPED(130);

    private final int code;

    Status(int code) {
        this.code = code;
    }

    /** Returns the status that an exit code stands for. One that is not ours counts as a failure of the system. */
    public static Status of(int code) {
        for (Status status : values()) {
            if (status.code == code) {
                return status;
            }
        }
        return SYSTEM_FAILED;
    }

    /** Returns the exit status of the command line. */
    public int code() {
        return code;
    }

    /** Returns whether the work was carried out, whatever a check made of its result. */
    public boolean isComplete() {
        return this == DONE || this == CHECK_FAILED;
    }
}
