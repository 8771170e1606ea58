"
The name of a file or a directory, which need not exist.

	'notes.txt' asFileReference writeStreamDo: [:stream | stream nextPutAll: 'Hello'].
	('docs' asFileReference / 'notes.txt') contents
"
Class {
	#name : 'FileReference',
	#superclass : 'Object',
	#instVars : [ 'path' ],
	#category : 'Files'
}

{ #category : 'instance creation' }
FileReference class >> path: aString [
	^ self new setPath: aString
]

{ #category : 'instance creation' }
FileReference class >> workingDirectory [
	^ self path: '.'
]

{ #category : 'accessing' }
FileReference >> pathString [
	^ path
]

{ #category : 'accessing' }
FileReference >> fullName [
	^ path
]

{ #category : 'accessing' }
FileReference >> basename [
	^ (path includes: $/) ifTrue: [path copyAfterLast: $/] ifFalse: [path]
]

{ #category : 'accessing' }
FileReference >> extension [
	^ self basename copyAfterLast: $
]

{ #category : 'accessing' }
FileReference >> parent [
	(#('.' '..') includes: self basename) ifTrue: [^ self / '..'].
	^ self class path: ((path includes: $/) ifTrue: [(path copyUpToLast: $/) ifEmpty: ['/']] ifFalse: ['.'])
]

{ #category : 'accessing' }
FileReference >> / name [
	^ self class path: (path withoutSuffix: '/') , '/' , name
]

{ #category : 'accessing' }
FileReference >> size [
	^ (self entry ifNil: [^ FileDoesNotExist signal: 'there is no file ' , path]) fifth
]

{ #category : 'accessing' }
FileReference >> asFileReference [
	^ self
]

{ #category : 'testing' }
FileReference >> exists [
	^ self entry notNil
]

{ #category : 'testing' }
FileReference >> isDirectory [
	^ self entry ifNil: [false] ifNotNil: [:entry | entry fourth]
]

{ #category : 'testing' }
FileReference >> isFile [
	^ self exists and: [self isDirectory not]
]

{ #category : 'comparing' }
FileReference >> = anObject [
	^ self class == anObject class and: [path = anObject pathString]
]

{ #category : 'comparing' }
FileReference >> hash [
	^ path hash
]

{ #category : 'reading and writing' }
FileReference >> readStream [
	^ FileStream readOnlyFileNamed: path
]

{ #category : 'reading and writing' }
FileReference >> readStreamDo: aBlock [
	^ self readStream closeAfter: aBlock
]

{ #category : 'reading and writing' }
FileReference >> binaryReadStreamDo: aBlock [
	^ self readStream binary closeAfter: aBlock
]

{ #category : 'reading and writing' }
FileReference >> writeStream [
	"The file starts empty."
	^ FileStream forceNewFileNamed: path
]

{ #category : 'reading and writing' }
FileReference >> writeStreamDo: aBlock [
	^ self writeStream closeAfter: aBlock
]

{ #category : 'reading and writing' }
FileReference >> binaryWriteStreamDo: aBlock [
	^ self writeStream binary closeAfter: aBlock
]

{ #category : 'reading and writing' }
FileReference >> appendStreamDo: aBlock [
	^ (FileStream fileNamed: path) setToEnd closeAfter: aBlock
]

{ #category : 'reading and writing' }
FileReference >> contents [
	^ self readStreamDo: [:stream | stream upToEnd]
]

{ #category : 'reading and writing' }
FileReference >> contents: aCollection [
	self writeStreamDo: [:stream | stream nextPutAll: aCollection]
]

{ #category : 'reading and writing' }
FileReference >> binaryContents [
	^ self binaryReadStreamDo: [:stream | stream upToEnd]
]

{ #category : 'reading and writing' }
FileReference >> fileIn [
	^ self fileInTo: Workspace new
]

{ #category : 'reading and writing' }
FileReference >> fileInTo: aWorkspace [
	^ aWorkspace fileIn: self contents named: path
]

{ #category : 'directories' }
FileReference >> children [
	| entry |
	^ Array streamContents: [:children |
		[(entry := self primitiveEntryIn: self encodedPath at: children position + 1) isNil]
			whileFalse: [children nextPut: self / entry first asByteArray decoded]]
]

{ #category : 'directories' }
FileReference >> files [
	^ self children select: [:each | each isFile]
]

{ #category : 'directories' }
FileReference >> directories [
	^ self children select: [:each | each isDirectory]
]

{ #category : 'directories' }
FileReference >> createDirectory [
	self primitiveCreateDirectory: self encodedPath
]

{ #category : 'directories' }
FileReference >> ensureCreateDirectory [
	self isDirectory ifTrue: [^ self].
	self parent ensureCreateDirectory.
	self createDirectory
]

{ #category : 'changing' }
FileReference >> delete [
	self isDirectory
		ifTrue: [self primitiveDeleteDirectory: self encodedPath]
		ifFalse: [self primitiveDelete: self encodedPath]
]

{ #category : 'changing' }
FileReference >> ensureDelete [
	self exists ifTrue: [self delete]
]

{ #category : 'changing' }
FileReference >> moveTo: destination [
	self primitiveRename: self encodedPath to: destination asFileReference encodedPath
]

{ #category : 'changing' }
FileReference >> copyTo: destination [
	destination asFileReference contents: self binaryContents
]

{ #category : 'printing' }
FileReference >> printOn: aStream [
	aStream print: path; nextPutAll: ' asFileReference'
]

{ #category : 'private' }
FileReference >> setPath: aString [
	path := (aString size > 1 and: [aString last == $/]) ifTrue: [aString allButLast] ifFalse: [aString]
]

{ #category : 'private' }
FileReference >> encodedPath [
	^ path utf8Encoded asString
]

{ #category : 'private' }
FileReference >> entry [
	"Name, creation time, modification time, whether it is a directory, and size; or nil."
	(#('' '.' '..') includes: self basename) ifTrue: [^ self primitiveEntryIn: self encodedPath named: '.'].
	^ self primitiveEntryIn: self parent encodedPath named: self basename utf8Encoded asString
]

{ #category : 'private' }
FileReference >> cannot: verb [
	^ FileError signal: 'cannot ' , verb , ' ' , path
]

{ #category : 'private' }
FileReference >> primitiveEntryIn: directory named: name [
	<primitive: 'primitiveDirectoryEntry' module: 'FilePlugin'>
	^ nil
]

{ #category : 'private' }
FileReference >> primitiveEntryIn: directory at: index [
	<primitive: 'primitiveDirectoryLookup' module: 'FilePlugin'>
	^ self cannot: 'list'
]

{ #category : 'private' }
FileReference >> primitiveCreateDirectory: name [
	<primitive: 'primitiveDirectoryCreate' module: 'FilePlugin'>
	^ self cannot: 'create'
]

{ #category : 'private' }
FileReference >> primitiveDeleteDirectory: name [
	<primitive: 'primitiveDirectoryDelete' module: 'FilePlugin'>
	^ self cannot: 'delete'
]

{ #category : 'private' }
FileReference >> primitiveDelete: name [
	<primitive: 'primitiveFileDelete' module: 'FilePlugin'>
	^ self cannot: 'delete'
]

{ #category : 'private' }
FileReference >> primitiveRename: name to: newName [
	<primitive: 'primitiveFileRename' module: 'FilePlugin'>
	^ self cannot: 'move'
]
