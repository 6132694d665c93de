/** What every file shares: a stored one is replaced whole and known by a hash, and a packaged one is read. */
@org.jspecify.annotations.NullMarked
package org.flowproof.files;
