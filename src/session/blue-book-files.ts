/**
 * Smalltalk-80's file system is abstract, and its release has one implementation, for the Alto's disk. These classes
 * are another, on the host's files. They are source for the image's own compiler.
 */
import { HostFilePrimitive as Primitive } from '../primitives/blue-book/files.js';

interface ClassSource {
  superclass: string;
  fields: string;
  classVariables?: string;
  /** By category. */
  methods: Record<string, string[]>;
}

const CLASSES: Record<string, ClassSource> = {
  HostFilePage: {
    superclass: 'FilePage',
    fields: 'number count',
    methods: {
      accessing: [
        'pageNumber ^number',
        'pageNumber: anInteger number _ anInteger',
        'serialNumber: ignored ^self',
        'size ^count',
        'size: anInteger count _ anInteger',
        'start ^(number - 1) * self dataSize',
      ],
    },
  },

  HostFile: {
    superclass: 'File',
    fields: '',
    methods: {
      // As on the Alto, a full page is never the last.
      accessing: [
        'characterSize | size | size _ self sizeOf: fileName. ^size isNil ifTrue: [0] ifFalse: [size]',
        'exists ^(self sizeOf: fileName) notNil',
        'pageClass ^HostFilePage',
        'size ^self characterSize // 512 + 1',
      ],
      pages: [
        `read: aPage
          aPage size: (self read: fileName at: aPage start into: aPage page).
          ^(aPage isEmpty and: [aPage pageNumber > self size]) ifFalse: [aPage]`,
        'readOrAdd: aPage self read: aPage. ^aPage',
        'write: aPage self write: fileName at: aPage start from: aPage page count: aPage size. ^aPage',
        'endFile: aPage self write: aPage; truncate: fileName to: aPage start + aPage size. ^aPage',
      ],
      status: [
        `beSnapshotFile
          | obstacle |
          obstacle _ self snapshotObstacle.
          obstacle notNil ifTrue: [nil error: 'Cannot save: ', obstacle].
          self snapshotTo: fileName`,
        'close ^self',
        'open ^self',
        'release ^self',
        'reopen ^self',
      ],
      primitives: [
        `sizeOf: name <primitive: ${Primitive.Size}> self failed: 'cannot be found'`,
        `read: name at: position into: bytes <primitive: ${Primitive.Read}> self failed: 'cannot be read'. ^0`,
        `write: name at: position from: bytes count: count <primitive: ${Primitive.Write}> self failed: 'cannot be written'`,
        `truncate: name to: size <primitive: ${Primitive.Truncate}> self failed: 'cannot be written'`,
        `namesIn: folder <primitive: ${Primitive.List}> self failed: 'cannot be listed'. ^#()`,
        `remove: name <primitive: ${Primitive.Remove}> self failed: 'cannot be removed'`,
        `rename: name to: newName <primitive: ${Primitive.Rename}> self failed: 'cannot be renamed'`,
        `snapshotTo: name <primitive: ${Primitive.BeSnapshot}> self failed: 'cannot take a snapshot'`,
        `snapshotObstacle <primitive: ${Primitive.SnapshotObstacle}> ^nil`,
        `lastFailure <primitive: ${Primitive.LastFailure}> ^'this machine has no host files'`,
        'failed: what error _ self lastFailure. self error: what',
      ],
    },
  },

  HostFileDirectory: {
    superclass: 'FileDirectory',
    fields: '',
    classVariables: 'SourceNames',
    methods: {
      files: [
        'fileClass ^HostFile',
        'addNew: aFile ^aFile',
        'remove: aFile ifAbsentDo: aBlock ^aFile exists ifTrue: [self removeOld: aFile] ifFalse: [aBlock value: aFile]',
        'removeOld: aFile aFile remove: aFile fileName',
        'rename: aFile newName: name aFile rename: aFile fileName to: name; fileName: name. ^aFile',
        `do: aBlock
          ((self initFileName: '.') namesIn: '.') do: [:name | aBlock value: (self initFileName: name)]`,
        `find: aFile ifAbsentDo: aBlock
          aFile fileName: (self checkNameOfFile: aFile).
          ^aFile exists ifTrue: [aFile] ifFalse: [aBlock value: aFile]`,
        'flush ^self',
      ],
      // Without its sources the image decompiles. It remembers the names of both files, and keeps those that exist.
      'system files': [
        `mountWith: defaultNames
          Smalltalk at: #Disk put: self.
          SourceFiles notNil ifTrue: [SourceNames _ SourceFiles collect: [:each | each name]].
          SourceNames isNil ifTrue: [SourceNames _ defaultNames].
          SourceNames _ (1 to: 2) collect: [:index |
            (self includesKey: (SourceNames at: index)) ifTrue: [SourceNames at: index] ifFalse: [defaultNames at: index]].
          Smalltalk at: #SourceFiles put: ((self includesKey: SourceNames first) ifTrue:
            [SourceNames collect: [:name | (self file: name) readOnly]])`,
      ],
    },
  },
};

const SOURCES_NAME = 'Smalltalk-80.sources';

function quoted(text: string): string {
  return `'${text.replaceAll("'", "''").replace(/\s*\n\s*/g, ' ')}'`;
}

/** Defines the classes, and leaves no trace of that in the image's change set or its changes file. */
export function definitionScript(): string {
  const classes = Object.entries(CLASSES).map(([name, { superclass, fields, classVariables = '', methods }]) => {
    const sources = Object.entries(methods).flatMap(([category, texts]) =>
      texts.map((text) => `(${quoted(category)} ${quoted(text)})`),
    );
    return `(${name} ${superclass} ${quoted(fields)} ${quoted(classVariables)} (${sources.join(' ')}))`;
  });
  return `| class |
    #(${classes.join(' ')}) do: [:each |
      class _ (Smalltalk at: (each at: 2)) subclass: each first instanceVariableNames: (each at: 3)
        classVariableNames: (each at: 4) poolDictionaries: '' category: 'Files-Host'.
      each last do: [:method |
        class organization classify: (class compile: method last notifying: nil trailer: #(0 0 0)) under: method first].
      Smalltalk changes removeClassChanges: class]`;
}

/** Makes the image's folder its disk. */
export function mountScript(imageName: string): string {
  const changesName = `${imageName.replace(/\.im(age)?$/, '').replace(/[^ -~]/g, '-')}.changes`;
  return `((Smalltalk at: #HostFileDirectory) directory: nil directoryName: '.')
    mountWith: #(${quoted(SOURCES_NAME)} ${quoted(changesName)})`;
}
