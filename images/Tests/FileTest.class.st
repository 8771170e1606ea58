"
Files, in a folder of the test's own under the one for temporary files.
"
Class {
	#name : 'FileTest',
	#superclass : 'LibraryTest',
	#instVars : [ 'folder' ],
	#category : 'Tests'
}

{ #category : 'running' }
FileTest >> setUp [
	folder := ((Smalltalk getenv: 'TMPDIR') ifNil: ['/tmp']) asFileReference / ('dorado-' , 1e18 atRandom printString).
	[folder createDirectory] on: FileError do: [:error | self skip: 'nowhere to write']
]

{ #category : 'running' }
FileTest >> tearDown [
	folder exists ifFalse: [^ self].
	folder children do: [:each | each delete].
	folder delete
]

{ #category : 'tests' }
FileTest >> testTextIsUTF8 [
	| file |
	file := folder / 'a b.txt'.
	file contents: 'é€'; appendStreamDo: [:stream | stream lf; print: 42].
	self assert: file size equals: 8.
	self assert: file contents lines equals: #('é€' '42').
	self
		assert: (file readStreamDo: [:stream | {stream next. stream peek. stream nextLine. stream nextLine. stream nextLine}])
		equals: #($é $€ '€' '42' nil)
]

{ #category : 'tests' }
FileTest >> testBinary [
	| file |
	file := folder / 'data'.
	file contents: 'much longer'; binaryWriteStreamDo: [:stream | stream nextPut: 255; nextPutAll: #[1 2]].
	self assert: (file binaryReadStreamDo: [:stream | stream skip: 1; next: 5]) equals: #[1 2]
]

{ #category : 'tests' }
FileTest >> testDirectories [
	(folder / 'inner') createDirectory.
	(folder / 'old') contents: 'x'; moveTo: folder / 'new'.
	self assert: (folder children collect: #basename) sorted equals: #('inner' 'new').
	self
		assert: {(folder / 'inner') isDirectory. (folder / 'new') isFile. (folder / 'old') exists}
		equals: #(true true false)
]

{ #category : 'tests' }
FileTest >> testErrors [
	self should: [(folder / 'missing') contents] raise: FileDoesNotExist.
	self should: [(folder / 'no' / 'folder') contents: 'x'] raise: FileError.
	self should: [(folder / 'closed') writeStream close; nextPutAll: 'x'] raise: FileError
]

{ #category : 'tests' }
FileTest >> testFileIn [
	self needsDorado.
	self assert: ((folder / 'script.st') contents: 'x := 6. x * 7'; fileIn) equals: 42
]
