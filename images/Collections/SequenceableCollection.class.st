"
Collections whose elements have the indices 1 to size. A subclass implements size and at:, and at:put: if it can
change.
"
Class {
	#name : 'SequenceableCollection',
	#superclass : 'Collection',
	#category : 'Collections'
}

{ #category : 'instance creation' }
SequenceableCollection class >> ofSize: count [
	"An instance into which that many elements can be put at once."
	^ self new: count
]

{ #category : 'instance creation' }
SequenceableCollection class >> streamContents: aBlock [
	^ self new: 16 streamContents: aBlock
]

{ #category : 'instance creation' }
SequenceableCollection class >> new: capacity streamContents: aBlock [
	| stream |
	stream := WriteStream on: (self ofSize: capacity).
	aBlock value: stream.
	^ stream contents
]

{ #category : 'accessing' }
SequenceableCollection >> at: index ifAbsent: aBlock [
	^ (index between: 1 and: self size) ifTrue: [self at: index] ifFalse: [aBlock value]
]

{ #category : 'accessing' }
SequenceableCollection >> atAll: indices [
	^ self species withAll: (indices collect: [:index | self at: index] as: Array)
]

{ #category : 'accessing' }
SequenceableCollection >> atAll: indices put: anObject [
	indices do: [:index | self at: index put: anObject]
]

{ #category : 'accessing' }
SequenceableCollection >> atAllPut: anObject [
	self from: 1 to: self size put: anObject
]

{ #category : 'accessing' }
SequenceableCollection >> from: start to: stop put: anObject [
	start to: stop do: [:index | self at: index put: anObject]
]

{ #category : 'accessing' }
SequenceableCollection >> atWrap: index [
	^ self at: index - 1 \\ self size + 1
]

{ #category : 'accessing' }
SequenceableCollection >> atPin: index [
	^ self at: (index min: self size max: 1)
]

{ #category : 'accessing' }
SequenceableCollection >> atLast: index [
	^ self at: self size + 1 - index
]

{ #category : 'accessing' }
SequenceableCollection >> atRandom: aRandom [
	^ self emptyCheck at: (aRandom nextInteger: self size)
]

{ #category : 'accessing' }
SequenceableCollection >> first [
	^ self at: 1
]

{ #category : 'accessing' }
SequenceableCollection >> second [
	^ self at: 2
]

{ #category : 'accessing' }
SequenceableCollection >> third [
	^ self at: 3
]

{ #category : 'accessing' }
SequenceableCollection >> fourth [
	^ self at: 4
]

{ #category : 'accessing' }
SequenceableCollection >> fifth [
	^ self at: 5
]

{ #category : 'accessing' }
SequenceableCollection >> sixth [
	^ self at: 6
]

{ #category : 'accessing' }
SequenceableCollection >> middle [
	^ self at: self size // 2 + 1
]

{ #category : 'accessing' }
SequenceableCollection >> last [
	^ self at: self size
]

{ #category : 'accessing' }
SequenceableCollection >> after: anObject [
	^ self at: (self indexOf: anObject ifAbsent: [^ NotFound signalFor: anObject]) + 1
]

{ #category : 'accessing' }
SequenceableCollection >> before: anObject [
	^ self at: (self indexOf: anObject ifAbsent: [^ NotFound signalFor: anObject]) - 1
]

{ #category : 'accessing' }
SequenceableCollection >> keys [
	^ (1 to: self size) asArray
]

{ #category : 'accessing' }
SequenceableCollection >> swap: i with: j [
	| element |
	element := self at: i.
	self at: i put: (self at: j).
	self at: j put: element
]

{ #category : 'accessing' }
SequenceableCollection >> replaceFrom: start to: stop with: aCollection [
	stop - start + 1 = aCollection size ifFalse: [^ self errorSizesDiffer].
	^ self replaceFrom: start to: stop with: aCollection startingAt: 1
]

{ #category : 'accessing' }
SequenceableCollection >> replaceFrom: start to: stop with: aCollection startingAt: first [
	start to: stop do: [:index | self at: index put: (aCollection at: index - start + first)]
]

{ #category : 'accessing' }
SequenceableCollection >> replaceAll: old with: new [
	1 to: self size do: [:index | (self at: index) = old ifTrue: [self at: index put: new]]
]

{ #category : 'accessing' }
SequenceableCollection >> replace: aBlock [
	1 to: self size do: [:index | self at: index put: (aBlock value: (self at: index))]
]

{ #category : 'accessing' }
SequenceableCollection >> atAll: indices putAll: values [
	indices with: values do: [:index :value | self at: index put: value]
]

{ #category : 'accessing' }
SequenceableCollection >> atLast: index put: anObject [
	^ self at: self size + 1 - index put: anObject
]

{ #category : 'accessing' }
SequenceableCollection >> at: index incrementBy: aNumber [
	^ self at: index put: (self at: index) + aNumber
]

{ #category : 'searching' }
SequenceableCollection >> indexOf: anObject [
	"Zero if there is none."
	^ self indexOf: anObject startingAt: 1
]

{ #category : 'searching' }
SequenceableCollection >> indexOf: anObject ifAbsent: aBlock [
	^ self indexOf: anObject startingAt: 1 ifAbsent: aBlock
]

{ #category : 'searching' }
SequenceableCollection >> indexOf: anObject startingAt: start [
	start to: self size do: [:index | (self at: index) = anObject ifTrue: [^ index]].
	^ 0
]

{ #category : 'searching' }
SequenceableCollection >> indexOf: anObject startingAt: start ifAbsent: aBlock [
	| index |
	index := self indexOf: anObject startingAt: start.
	^ index = 0 ifTrue: [aBlock value] ifFalse: [index]
]

{ #category : 'searching' }
SequenceableCollection >> identityIndexOf: anObject [
	^ self findFirst: [:each | each == anObject]
]

{ #category : 'searching' }
SequenceableCollection >> lastIndexOf: anObject [
	^ self findLast: [:each | each = anObject]
]

{ #category : 'searching' }
SequenceableCollection >> indexOfSubCollection: part [
	^ self indexOfSubCollection: part startingAt: 1
]

{ #category : 'searching' }
SequenceableCollection >> indexOfSubCollection: part startingAt: start [
	part isEmpty ifTrue: [^ 0].
	(start max: 1) to: self size - part size + 1 do: [:index | (self has: part at: index) ifTrue: [^ index]].
	^ 0
]

{ #category : 'searching' }
SequenceableCollection >> indexOfSubCollection: part startingAt: start ifAbsent: aBlock [
	| index |
	index := self indexOfSubCollection: part startingAt: start.
	^ index = 0 ifTrue: [aBlock value] ifFalse: [index]
]

{ #category : 'searching' }
SequenceableCollection >> findFirst: aBlock [
	1 to: self size do: [:index | (aBlock value: (self at: index)) ifTrue: [^ index]].
	^ 0
]

{ #category : 'searching' }
SequenceableCollection >> findLast: aBlock [
	self size to: 1 by: -1 do: [:index | (aBlock value: (self at: index)) ifTrue: [^ index]].
	^ 0
]

{ #category : 'searching' }
SequenceableCollection >> lastIndexOf: anObject ifAbsent: aBlock [
	^ (self includes: anObject) ifTrue: [self lastIndexOf: anObject] ifFalse: [aBlock value]
]

{ #category : 'searching' }
SequenceableCollection >> indexOfAnyOf: aCollection [
	^ self findFirst: [:each | aCollection includes: each]
]

{ #category : 'searching' }
SequenceableCollection >> detectIndex: aBlock [
	^ self detectIndex: aBlock ifNone: [NotFound signal: 'no element satisfies the block']
]

{ #category : 'searching' }
SequenceableCollection >> detectIndex: aBlock ifNone: noneBlock [
	^ (1 to: self size) detect: [:index | aBlock value: (self at: index)] ifNone: noneBlock
]

{ #category : 'testing' }
SequenceableCollection >> isSequenceable [
	^ true
]

{ #category : 'testing' }
SequenceableCollection >> includes: anObject [
	^ (self indexOf: anObject startingAt: 1) > 0
]

{ #category : 'testing' }
SequenceableCollection >> beginsWith: prefix [
	^ prefix size <= self size and: [self has: prefix at: 1]
]

{ #category : 'testing' }
SequenceableCollection >> endsWith: suffix [
	^ suffix size <= self size and: [self has: suffix at: self size - suffix size + 1]
]

{ #category : 'testing' }
SequenceableCollection >> startsWith: prefix [
	^ self beginsWith: prefix
]

{ #category : 'testing' }
SequenceableCollection >> isSorted [
	^ self isSortedBy: [:a :b | a <= b]
]

{ #category : 'testing' }
SequenceableCollection >> isSortedBy: sortBlock [
	self overlappingPairsDo: [:a :b | (sortBlock value: a value: b) ifFalse: [^ false]].
	^ true
]

{ #category : 'comparing' }
SequenceableCollection >> = anObject [
	^ self == anObject or: [self species == anObject species and: [self hasEqualElements: anObject]]
]

{ #category : 'comparing' }
SequenceableCollection >> hasEqualElements: aCollection [
	^ self size = aCollection size and: [self has: aCollection at: 1]
]

{ #category : 'comparing' }
SequenceableCollection >> hash [
	^ self inject: self size into: [:hash :each | (hash + each hash) hashMultiply]
]

{ #category : 'enumerating' }
SequenceableCollection >> do: aBlock [
	1 to: self size do: [:index | aBlock value: (self at: index)]
]

{ #category : 'enumerating' }
SequenceableCollection >> reverseDo: aBlock [
	self size to: 1 by: -1 do: [:index | aBlock value: (self at: index)]
]

{ #category : 'enumerating' }
SequenceableCollection >> from: start to: stop do: aBlock [
	start to: stop do: [:index | aBlock value: (self at: index)]
]

{ #category : 'enumerating' }
SequenceableCollection >> allButFirstDo: aBlock [
	self from: 2 to: self size do: aBlock
]

{ #category : 'enumerating' }
SequenceableCollection >> allButLastDo: aBlock [
	self from: 1 to: self size - 1 do: aBlock
]

{ #category : 'enumerating' }
SequenceableCollection >> withIndexDo: aBlock [
	1 to: self size do: [:index | aBlock value: (self at: index) value: index]
]

{ #category : 'enumerating' }
SequenceableCollection >> keysAndValuesDo: aBlock [
	1 to: self size do: [:index | aBlock value: index value: (self at: index)]
]

{ #category : 'enumerating' }
SequenceableCollection >> keysDo: aBlock [
	1 to: self size do: aBlock
]

{ #category : 'enumerating' }
SequenceableCollection >> with: aCollection do: aBlock [
	self size = aCollection size ifFalse: [^ self errorSizesDiffer].
	1 to: self size do: [:index | aBlock value: (self at: index) value: (aCollection at: index)]
]

{ #category : 'enumerating' }
SequenceableCollection >> pairsDo: aBlock [
	2 to: self size by: 2 do: [:index | aBlock value: (self at: index - 1) value: (self at: index)]
]

{ #category : 'enumerating' }
SequenceableCollection >> pairsCollect: aBlock [
	^ (2 to: self size by: 2) collect: [:index | aBlock value: (self at: index - 1) value: (self at: index)]
]

{ #category : 'enumerating' }
SequenceableCollection >> overlappingPairsDo: aBlock [
	2 to: self size do: [:index | aBlock value: (self at: index - 1) value: (self at: index)]
]

{ #category : 'enumerating' }
SequenceableCollection >> overlappingPairsCollect: aBlock [
	^ self allButLast with: self allButFirst collect: aBlock
]

{ #category : 'enumerating' }
SequenceableCollection >> permutationsDo: aBlock [
	"Every arrangement is given in the same collection."
	(self first: self size) permuteFrom: 1 do: aBlock
]

{ #category : 'enumerating' }
SequenceableCollection >> collect: aBlock [
	| result |
	result := self species ofSize: self size.
	1 to: self size do: [:index | result at: index put: (aBlock value: (self at: index))].
	^ result
]

{ #category : 'enumerating' }
SequenceableCollection >> withIndexCollect: aBlock [
	| index |
	index := 0.
	^ self collect: [:each | aBlock value: each value: (index := index + 1)]
]

{ #category : 'enumerating' }
SequenceableCollection >> collectWithIndex: aBlock [
	^ self withIndexCollect: aBlock
]

{ #category : 'enumerating' }
SequenceableCollection >> with: aCollection collect: aBlock [
	self size = aCollection size ifFalse: [^ self errorSizesDiffer].
	^ self withIndexCollect: [:each :index | aBlock value: each value: (aCollection at: index)]
]

{ #category : 'enumerating' }
SequenceableCollection >> select: aBlock [
	| stream |
	stream := WriteStream on: (self species ofSize: (self size min: 16)).
	1 to: self size do: [:index |
		| element |
		element := self at: index.
		(aBlock value: element) ifTrue: [stream nextPut: element]].
	^ stream contents
]

{ #category : 'enumerating' }
SequenceableCollection >> inject: initial into: aBlock [
	| result |
	result := initial.
	1 to: self size do: [:index | result := aBlock value: result value: (self at: index)].
	^ result
]

{ #category : 'enumerating' }
SequenceableCollection >> reverseWithIndexDo: aBlock [
	self size to: 1 by: -1 do: [:index | aBlock value: (self at: index) value: index]
]

{ #category : 'enumerating' }
SequenceableCollection >> reverseWith: aCollection do: aBlock [
	self reversed with: aCollection reversed do: aBlock
]

{ #category : 'enumerating' }
SequenceableCollection >> reduceLeft: aBlock [
	^ self fold: aBlock
]

{ #category : 'enumerating' }
SequenceableCollection >> reduceRight: aBlock [
	^ self reversed fold: [:result :each | aBlock value: each value: result]
]

{ #category : 'enumerating' }
SequenceableCollection >> cumsum [
	| sum |
	sum := 0.
	^ self collect: [:each | sum := sum + each]
]

{ #category : 'enumerating' }
SequenceableCollection >> groupsOf: count atATimeCollect: aBlock [
	"A block of several arguments is given a group's elements, and any other the group. What is left over is ignored."
	^ (count to: self size by: count) collect: [:end |
		| group |
		group := self copyFrom: end - count + 1 to: end.
		aBlock numArgs > 1 ifTrue: [aBlock valueWithArguments: group] ifFalse: [aBlock value: group]]
]

{ #category : 'enumerating' }
SequenceableCollection >> groupsOf: count atATimeDo: aBlock [
	self groupsOf: count atATimeCollect: aBlock
]

{ #category : 'enumerating' }
SequenceableCollection >> combinations: count atATimeDo: aBlock [
	"Every choice is given in the same Array."
	self choose: (Array new: count) at: 1 from: 1 do: aBlock
]

{ #category : 'copying' }
SequenceableCollection >> , aCollection [
	^ self copyReplaceFrom: self size + 1 to: self size with: aCollection
]

{ #category : 'copying' }
SequenceableCollection >> copyFrom: start to: stop [
	| count |
	count := stop - start + 1 max: 0.
	^ (self species ofSize: count) replaceFrom: 1 to: count with: self startingAt: start
]

{ #category : 'copying' }
SequenceableCollection >> copyFrom: start [
	^ self copyFrom: start to: self size
]

{ #category : 'copying' }
SequenceableCollection >> first: count [
	^ self copyFrom: 1 to: count
]

{ #category : 'copying' }
SequenceableCollection >> last: count [
	^ self copyFrom: self size - count + 1 to: self size
]

{ #category : 'copying' }
SequenceableCollection >> allButFirst [
	^ self allButFirst: 1
]

{ #category : 'copying' }
SequenceableCollection >> allButFirst: count [
	^ self copyFrom: count + 1 to: self size
]

{ #category : 'copying' }
SequenceableCollection >> allButLast [
	^ self allButLast: 1
]

{ #category : 'copying' }
SequenceableCollection >> allButLast: count [
	^ self copyFrom: 1 to: self size - count
]

{ #category : 'copying' }
SequenceableCollection >> copyUpTo: anObject [
	^ self first: (self indexOf: anObject ifAbsent: [self size + 1]) - 1
]

{ #category : 'copying' }
SequenceableCollection >> copyAfter: anObject [
	^ self allButFirst: (self indexOf: anObject ifAbsent: [self size])
]

{ #category : 'copying' }
SequenceableCollection >> copyUpToLast: anObject [
	^ self first: ((self includes: anObject) ifTrue: [(self lastIndexOf: anObject) - 1] ifFalse: [self size])
]

{ #category : 'copying' }
SequenceableCollection >> copyAfterLast: anObject [
	^ self allButFirst: ((self includes: anObject) ifTrue: [self lastIndexOf: anObject] ifFalse: [self size])
]

{ #category : 'copying' }
SequenceableCollection >> copyWith: anObject [
	^ self , {anObject}
]

{ #category : 'copying' }
SequenceableCollection >> copyWithFirst: anObject [
	^ self copyReplaceFrom: 1 to: 0 with: {anObject}
]

{ #category : 'copying' }
SequenceableCollection >> copyWithoutIndex: index [
	^ self copyReplaceFrom: index to: index with: #()
]

{ #category : 'copying' }
SequenceableCollection >> copyReplaceFrom: start to: stop with: aCollection [
	| insert end copy |
	insert := aCollection isSequenceable ifTrue: [aCollection] ifFalse: [aCollection asArray].
	end := start + insert size - 1.
	copy := (self speciesWith: insert) ofSize: self size - stop + end.
	start > 1 ifTrue: [copy replaceFrom: 1 to: start - 1 with: self startingAt: 1].
	copy replaceFrom: start to: end with: insert startingAt: 1.
	stop < self size ifTrue: [copy replaceFrom: end + 1 to: copy size with: self startingAt: stop + 1].
	^ copy
]

{ #category : 'copying' }
SequenceableCollection >> copyReplaceAll: old with: new [
	^ self species streamContents: [:stream |
		(self piecesBetween: old) do: [:piece | stream nextPutAll: piece] separatedBy: [stream nextPutAll: new]]
]

{ #category : 'copying' }
SequenceableCollection >> copyReplacing: old withObject: new [
	^ self collect: [:each | each = old ifTrue: [new] ifFalse: [each]]
]

{ #category : 'copying' }
SequenceableCollection >> withoutDuplicates [
	| seen |
	seen := Set new.
	^ self select: [:each | (seen includes: each) not and: [seen add: each. true]]
]

{ #category : 'copying' }
SequenceableCollection >> reversed [
	| index |
	index := self size + 1.
	^ self collect: [:each | self at: (index := index - 1)]
]

{ #category : 'copying' }
SequenceableCollection >> reverse [
	^ self reversed
]

{ #category : 'copying' }
SequenceableCollection >> shuffled [
	^ self shuffledBy: Random default
]

{ #category : 'copying' }
SequenceableCollection >> shuffledBy: aRandom [
	^ (self collect: [:each | each]) shuffleBy: aRandom
]

{ #category : 'copying' }
SequenceableCollection >> copyWithoutFirst [
	^ self allButFirst
]

{ #category : 'copying' }
SequenceableCollection >> forceTo: count paddingWith: anObject [
	^ count <= self size ifTrue: [self first: count] ifFalse: [self , (Array new: count - self size withAll: anObject)]
]

{ #category : 'copying' }
SequenceableCollection >> grownBy: count [
	^ (self species ofSize: self size + count) replaceFrom: 1 to: self size with: self startingAt: 1
]

{ #category : 'rearranging' }
SequenceableCollection >> shuffle [
	self shuffleBy: Random default
]

{ #category : 'rearranging' }
SequenceableCollection >> shuffleBy: aRandom [
	self size to: 2 by: -1 do: [:index | self swap: index with: (aRandom nextInteger: index)]
]

{ #category : 'rearranging' }
SequenceableCollection >> reverseInPlace [
	1 to: self size // 2 do: [:index | self swap: index with: self size + 1 - index]
]

{ #category : 'rearranging' }
SequenceableCollection >> sort [
	self sort: [:a :b | a <= b]
]

{ #category : 'rearranging' }
SequenceableCollection >> sort: sortBlock [
	self replaceFrom: 1 to: self size with: ((Array withAll: self) sort: sortBlock) startingAt: 1
]

{ #category : 'rearranging' }
SequenceableCollection >> sorted: sortBlock [
	^ (self collect: [:each | each]) sort: sortBlock
]

{ #category : 'splitting and joining' }
SequenceableCollection >> splitOn: separator [
	"The separator is an element, a run of elements, or a block that recognizes one."
	| pieces start |
	(separator isCollection and: [separator isString not or: [self isString]]) ifTrue: [^ self piecesBetween: separator].
	pieces := OrderedCollection new.
	start := 1.
	self withIndexDo: [:each :index |
		(separator isBlock ifTrue: [separator value: each] ifFalse: [separator = each]) ifTrue: [
			pieces add: (self copyFrom: start to: index - 1).
			start := index + 1]].
	^ pieces add: (self copyFrom: start); yourself
]

{ #category : 'splitting and joining' }
SequenceableCollection >> split: aCollection [
	^ aCollection splitOn: self
]

{ #category : 'splitting and joining' }
SequenceableCollection >> join: pieces [
	^ self species streamContents: [:stream |
		pieces do: [:each | stream nextPutAll: each] separatedBy: [stream nextPutAll: self]]
]

{ #category : 'converting' }
SequenceableCollection >> readStream [
	^ ReadStream on: self
]

{ #category : 'converting' }
SequenceableCollection >> writeStream [
	^ WriteStream on: self
]

{ #category : 'printing' }
SequenceableCollection >> putOn: aStream [
	self do: [:each | each putOn: aStream]
]

{ #category : 'private' }
SequenceableCollection >> speciesWith: aCollection [
	"A class that can hold both my elements and those of aCollection."
	^ self species
]

{ #category : 'private' }
SequenceableCollection >> errorSizesDiffer [
	^ self error: 'the collections differ in size'
]

{ #category : 'private' }
SequenceableCollection >> has: part at: start [
	1 to: part size do: [:index | (self at: start + index - 1) = (part at: index) ifFalse: [^ false]].
	^ true
]

{ #category : 'private' }
SequenceableCollection >> piecesBetween: separator [
	| pieces start found |
	pieces := OrderedCollection new.
	start := 1.
	[(found := self indexOfSubCollection: separator startingAt: start) = 0] whileFalse: [
		pieces add: (self copyFrom: start to: found - 1).
		start := found + separator size].
	^ pieces add: (self copyFrom: start); yourself
]

{ #category : 'private' }
SequenceableCollection >> permuteFrom: start do: aBlock [
	start >= self size ifTrue: [^ aBlock value: self].
	start to: self size do: [:index |
		self swap: start with: index.
		self permuteFrom: start + 1 do: aBlock.
		self swap: start with: index]
]

{ #category : 'private' }
SequenceableCollection >> choose: choice at: place from: start do: aBlock [
	place > choice size ifTrue: [^ aBlock value: choice].
	start to: self size do: [:index |
		choice at: place put: (self at: index).
		self choose: choice at: place + 1 from: index + 1 do: aBlock]
]
