"
A stream over a file: of characters, which it keeps there as UTF-8, or of bytes once it is told binary. Positions
count bytes. Writes are not buffered. FileReference has handier ways to open one.
"
Class {
	#name : 'FileStream',
	#superclass : 'Stream',
	#instVars : [ 'name', 'handle', 'isBinary' ],
	#classVars : [ 'StandardStreams' ],
	#category : 'Files'
}

{ #category : 'instance creation' }
FileStream class >> readOnlyFileNamed: path [
	^ self new open: path writable: false
]

{ #category : 'instance creation' }
FileStream class >> oldFileNamed: path [
	^ path asFileReference exists ifTrue: [self fileNamed: path] ifFalse: [self readOnlyFileNamed: path]
]

{ #category : 'instance creation' }
FileStream class >> fileNamed: path [
	"For reading and writing. The file is made if there is none."
	^ self new open: path writable: true
]

{ #category : 'instance creation' }
FileStream class >> forceNewFileNamed: path [
	^ (self fileNamed: path) truncate
]

{ #category : 'instance creation' }
FileStream class >> newFileNamed: path [
	^ path asFileReference exists ifTrue: [FileError signal: path , ' exists already'] ifFalse: [self fileNamed: path]
]

{ #category : 'instance creation' }
FileStream class >> fileNamed: path do: aBlock [
	^ (self fileNamed: path) closeAfter: aBlock
]

{ #category : 'instance creation' }
FileStream class >> readOnlyFileNamed: path do: aBlock [
	^ (self readOnlyFileNamed: path) closeAfter: aBlock
]

{ #category : 'instance creation' }
FileStream class >> forceNewFileNamed: path do: aBlock [
	^ (self forceNewFileNamed: path) closeAfter: aBlock
]

{ #category : 'instance creation' }
FileStream class >> fileIn: path [
	^ path asFileReference fileIn
]

{ #category : 'standard streams' }
FileStream class >> stdin [
	^ self standardStreams at: 1
]

{ #category : 'standard streams' }
FileStream class >> stdout [
	^ self standardStreams at: 2
]

{ #category : 'standard streams' }
FileStream class >> stderr [
	^ self standardStreams at: 3
]

{ #category : 'system start-up' }
FileStream class >> startUp [
	StandardStreams := nil
]

{ #category : 'private' }
FileStream class >> standardStreams [
	^ StandardStreams ifNil: [
		StandardStreams := #('stdin' 'stdout' 'stderr') with: self primitiveStandardHandles collect: [:each :handle |
			StandardStream new setName: each handle: handle]]
]

{ #category : 'private' }
FileStream class >> primitiveStandardHandles [
	<primitive: 'primitiveFileStdioHandles' module: 'FilePlugin'>
	^ Array new: 3
]

{ #category : 'initialization' }
FileStream >> initialize [
	isBinary := false
]

{ #category : 'accessing' }
FileStream >> name [
	^ name
]

{ #category : 'accessing' }
FileStream >> binary [
	isBinary := true
]

{ #category : 'accessing' }
FileStream >> ascii [
	isBinary := false
]

{ #category : 'accessing' }
FileStream >> isBinary [
	^ isBinary
]

{ #category : 'accessing' }
FileStream >> size [
	^ self primitiveSize: handle
]

{ #category : 'accessing' }
FileStream >> contents [
	^ self reset; upToEnd
]

{ #category : 'reading' }
FileStream >> atEnd [
	^ self primitiveAtEnd: handle
]

{ #category : 'reading' }
FileStream >> next [
	| start |
	self atEnd ifTrue: [^ nil].
	isBinary ifTrue: [^ self nextByte].
	start := self position.
	^ (UTF8 nextFrom: [self nextByte]) ifNil: [Character value: (self position: start; nextByte)]
]

{ #category : 'reading' }
FileStream >> peek [
	| start element |
	start := self position.
	element := self next.
	self position: start.
	^ element
]

{ #category : 'reading' }
FileStream >> next: count [
	^ isBinary ifTrue: [self nextBytes: count] ifFalse: [super next: count]
]

{ #category : 'reading' }
FileStream >> upToEnd [
	| bytes |
	bytes := self remainingBytes.
	^ isBinary ifTrue: [bytes] ifFalse: [bytes decoded]
]

{ #category : 'writing' }
FileStream >> nextPut: anObject [
	self nextPutAll: (anObject isCharacter ifTrue: [anObject asString] ifFalse: [ByteArray with: anObject]).
	^ anObject
]

{ #category : 'writing' }
FileStream >> nextPutAll: aCollection [
	| bytes |
	bytes := aCollection isString ifTrue: [aCollection utf8Encoded] ifFalse: [aCollection asByteArray].
	bytes isEmpty ifFalse: [self write: bytes].
	^ aCollection
]

{ #category : 'writing' }
FileStream >> print: anObject [
	self nextPutAll: anObject printString
]

{ #category : 'writing' }
FileStream >> flush [
	handle ifNotNil: [self primitiveFlush: handle]
]

{ #category : 'writing' }
FileStream >> truncate [
	self primitiveTruncate: handle to: 0
]

{ #category : 'positioning' }
FileStream >> position [
	^ self primitivePosition: handle
]

{ #category : 'positioning' }
FileStream >> position: anInteger [
	self primitivePosition: handle put: anInteger
]

{ #category : 'positioning' }
FileStream >> reset [
	self position: 0
]

{ #category : 'positioning' }
FileStream >> setToEnd [
	self position: self size
]

{ #category : 'positioning' }
FileStream >> skip: count [
	self position: self position + count
]

{ #category : 'closing' }
FileStream >> close [
	handle ifNotNil: [self primitiveClose: handle].
	handle := nil
]

{ #category : 'closing' }
FileStream >> closed [
	^ handle isNil
]

{ #category : 'closing' }
FileStream >> closeAfter: aBlock [
	^ [aBlock value: self] ensure: [self close]
]

{ #category : 'printing' }
FileStream >> printOn: aStream [
	super printOn: aStream.
	aStream nextPutAll: ' on '; nextPutAll: name
]

{ #category : 'private' }
FileStream >> setName: aString handle: bytes [
	name := aString.
	handle := bytes
]

{ #category : 'private' }
FileStream >> open: path writable: aBoolean [
	name := path.
	handle := self primitiveOpen: path utf8Encoded asString writable: aBoolean.
	handle ifNotNil: [^ self].
	(aBoolean or: [path asFileReference exists]) ifTrue: [^ FileError signal: 'cannot open ' , path].
	^ FileDoesNotExist signal: 'there is no file ' , path
]

{ #category : 'private' }
FileStream >> collectionSpecies [
	^ isBinary ifTrue: [ByteArray] ifFalse: [String]
]

{ #category : 'private' }
FileStream >> nextByte [
	^ (self nextBytes: 1) at: 1 ifAbsent: [nil]
]

{ #category : 'private' }
FileStream >> nextBytes: count [
	| buffer |
	buffer := ByteArray new: count.
	^ buffer first: (self primitiveRead: handle into: buffer startingAt: 1 count: count)
]

{ #category : 'private' }
FileStream >> remainingBytes [
	^ self nextBytes: (self size - self position max: 0)
]

{ #category : 'private' }
FileStream >> write: bytes [
	self primitiveWrite: handle from: bytes startingAt: 1 count: bytes size
]

{ #category : 'private' }
FileStream >> cannot: verb [
	^ FileError signal: 'cannot ' , verb , ' ' , name , (handle ifNil: [', which is closed'] ifNotNil: [''])
]

{ #category : 'private' }
FileStream >> primitiveOpen: path writable: aBoolean [
	<primitive: 'primitiveFileOpen' module: 'FilePlugin'>
	^ nil
]

{ #category : 'private' }
FileStream >> primitiveClose: file [
	<primitive: 'primitiveFileClose' module: 'FilePlugin'>
	^ nil
]

{ #category : 'private' }
FileStream >> primitiveFlush: file [
	<primitive: 'primitiveFileFlush' module: 'FilePlugin'>
	^ nil
]

{ #category : 'private' }
FileStream >> primitiveAtEnd: file [
	<primitive: 'primitiveFileAtEnd' module: 'FilePlugin'>
	^ self cannot: 'read'
]

{ #category : 'private' }
FileStream >> primitiveSize: file [
	<primitive: 'primitiveFileSize' module: 'FilePlugin'>
	^ self cannot: 'measure'
]

{ #category : 'private' }
FileStream >> primitivePosition: file [
	<primitive: 'primitiveFileGetPosition' module: 'FilePlugin'>
	^ self cannot: 'move in'
]

{ #category : 'private' }
FileStream >> primitivePosition: file put: anInteger [
	<primitive: 'primitiveFileSetPosition' module: 'FilePlugin'>
	^ self cannot: 'move in'
]

{ #category : 'private' }
FileStream >> primitiveTruncate: file to: count [
	<primitive: 'primitiveFileTruncate' module: 'FilePlugin'>
	^ self cannot: 'truncate'
]

{ #category : 'private' }
FileStream >> primitiveRead: file into: buffer startingAt: start count: count [
	<primitive: 'primitiveFileRead' module: 'FilePlugin'>
	^ self cannot: 'read'
]

{ #category : 'private' }
FileStream >> primitiveWrite: file from: bytes startingAt: start count: count [
	<primitive: 'primitiveFileWrite' module: 'FilePlugin'>
	^ self cannot: 'write'
]
