import protobuf from 'protobufjs';

/** The Protobuf library. A function stands before it, so that the bundle can load it on demand. */
export function protobufLibrary(): typeof protobuf {
  return protobuf;
}
