package hep.binfit.formats.internal.root.container;

/** A part of an array of bytes. */
final class Span {
  final byte[] bytes;
  final int start;
  final int length;

  Span(byte[] bytes, int start, int length) {
    this.bytes = bytes;
    this.start = start;
    this.length = length;
  }
}
