/** Tasks that run many others from a job file, whole or in shards. */
@NonNullByDefault
package org.hornbench.app.jobs;

import org.eclipse.jdt.annotation.NonNullByDefault;
