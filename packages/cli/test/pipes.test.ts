import { scripts } from './scripts.js';

const CLEAN = 'cp $S/a.txt api.json';

scripts([
  [
    'a piped document is linted in place of the folder',
    `${CLEAN}; cat $S/faulty.txt | asynclint lint`,
    1,
    /<stdin>[^]*in 1 document/,
  ],
  ['so is a redirected one', `${CLEAN}; asynclint lint < $S/faulty.txt`, 1, /<stdin>/],
  ['and one in UTF-16', `${CLEAN}; iconv -t UTF-16 $S/faulty.txt | asynclint lint`, 1, /<stdin>[^]*document-structure/],
  ['and an OpenAPI document', `${CLEAN}; echo 'openapi: 3.1.0' | asynclint lint`, 1, /unrecognized-format/],
  [
    'a document that has begun is waited for',
    `${CLEAN}; { echo 'asyncapi: 3.0.0'; sleep 4; echo 'info: { title: a, version: b }'; } | asynclint lint`,
    0,
    /in 1 document/,
    /api.json/,
  ],
  ['an empty pipe leaves the folder run', `${CLEAN}; true | asynclint lint`, 0, /api.json/, /input/],
  [
    'so do the lines of a hook',
    `${CLEAN}; echo 'refs/heads/main 1 refs/heads/main 2' | asynclint lint`,
    0,
    /api.json/,
    /input/,
  ],
  ['and text that never ends', `${CLEAN}; yes | asynclint lint`, 0, /api.json/],
  [
    'a redirected list is left for the next command',
    `${CLEAN}; echo next > ../list; { asynclint lint; cat; } < ../list`,
    0,
    /api.json[^]*next/,
  ],
  ['an error page is named', `${CLEAN}; echo '<html>' | asynclint lint`, 0, /holds no API document/],
  ['a silent pipe is named', `${CLEAN}; mkfifo ../idle; asynclint lint <>../idle`, 0, /was not read[^]*api.json/],
  ['an argument leaves standard input alone', `${CLEAN}; cat $S/faulty.txt | asynclint lint .`, 0, /api.json/],
  ['commands are arguments', 'asynclint lint <(cat $S/faulty.txt) <(cat $S/a.txt)', 1, /<pipe \d+>[^]*in 2 documents/],
  [
    'their references count from the working folder',
    `echo 'title: a' > info.yaml; asynclint lint <(echo '{ asyncapi: 3.0.0, info: { $ref: info.yaml } }')`,
    1,
    /^info.yaml/m,
  ],
  ['/dev/stdin is standard input', 'cat $S/faulty.txt | asynclint lint /dev/stdin', 1, /<stdin>/],
  ['a pipe cannot be fixed', 'cat $S/faulty.txt | asynclint lint --fix', 2, /cannot write to standard input/],
  ['an empty argument is no folder', `${CLEAN}; asynclint lint "$UNSET"`, 2, /argument is empty/],
]);
