"
Streams over collections, and generators.
"
Class {
	#name : 'StreamTest',
	#superclass : 'LibraryTest',
	#category : 'Tests'
}

{ #category : 'tests' }
StreamTest >> testReading [
	| stream |
	stream := 'one two, three' readStream.
	self
		assert: {stream next. stream peek. stream upTo: Character space. stream upToAll: ', '. stream next: 2}
		equals: #($o $n 'ne' 'two' 'th').
	self assert: {stream upToEnd. stream atEnd. stream next} equals: #('ree' true nil)
]

{ #category : 'tests' }
StreamTest >> testWriting [
	self
		assert: (String streamContents: [:stream | stream << 'a' << 1 << $b; print: 'c'; space; next: 2 put: $.])
		equals: 'a1b''c'' ..'.
	self assert: ((WriteStream with: #(1)) nextPut: 2; nextPutAll: (3 to: 40); contents) equals: (1 to: 40) asArray.
	self assert: (OrderedCollection streamContents: [:stream | stream nextPut: 1]) equals: (OrderedCollection with: 1)
]

{ #category : 'tests' }
StreamTest >> testReadingWhatWasWritten [
	| stream |
	stream := ReadWriteStream on: String new.
	stream nextPutAll: 'hello'; reset; nextPut: $j.
	self assert: {stream next. stream upToEnd. stream contents} equals: #($e 'llo' 'jello')
]

{ #category : 'tests' }
StreamTest >> testGenerator [
	| fibonacci |
	fibonacci := Generator on: [:out |
		| a b |
		a := b := 1.
		[out yield: a. b := a + (a := b)] repeat].
	self assert: (fibonacci next: 7) equals: #(1 1 2 3 5 8 13).
	self assert: fibonacci peek equals: 21.
	self assert: (Generator on: [:out | #(1 nil) do: [:each | out yield: each]]) upToEnd equals: #(1 nil).
	self assert: (Generator on: [:out | ]) atEnd
]

{ #category : 'tests' }
StreamTest >> testAGeneratorsErrorReachesItsReader [
	| generator |
	generator := Generator on: [:out | out yield: 1. 1 / 0].
	self assert: generator next equals: 1.
	self should: [generator next] raise: ZeroDivide.
	self assert: generator atEnd
]
