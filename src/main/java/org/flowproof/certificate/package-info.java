/**
 * Certificates of optima and bounds. {@link org.flowproof.certificate.Checker} is all that a reader has to trust. The
 * other classes write a certificate by running the checker, answering its questions and noting the answers.
 */
@org.jspecify.annotations.NullMarked
package org.flowproof.certificate;
