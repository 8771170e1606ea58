"
The root of the collections. A subclass implements do:, and add: and remove:ifAbsent: if it can grow; the rest follows
from those.
"
Class {
	#name : 'Collection',
	#superclass : 'Object',
	#category : 'Collections'
}

{ #category : 'instance creation' }
Collection class >> with: a [
	^ self withAll: {a}
]

{ #category : 'instance creation' }
Collection class >> with: a with: b [
	^ self withAll: {a. b}
]

{ #category : 'instance creation' }
Collection class >> with: a with: b with: c [
	^ self withAll: {a. b. c}
]

{ #category : 'instance creation' }
Collection class >> with: a with: b with: c with: d [
	^ self withAll: {a. b. c. d}
]

{ #category : 'instance creation' }
Collection class >> with: a with: b with: c with: d with: e [
	^ self withAll: {a. b. c. d. e}
]

{ #category : 'instance creation' }
Collection class >> with: a with: b with: c with: d with: e with: f [
	^ self withAll: {a. b. c. d. e. f}
]

{ #category : 'instance creation' }
Collection class >> withAll: aCollection [
	^ (self new: aCollection size) addAll: aCollection; yourself
]

{ #category : 'instance creation' }
Collection class >> newFrom: aCollection [
	^ self withAll: aCollection
]

{ #category : 'instance creation' }
Collection class >> empty [
	^ self new
]

{ #category : 'accessing' }
Collection >> size [
	^ self count: [:each | true]
]

{ #category : 'accessing' }
Collection >> anyOne [
	self do: [:each | ^ each].
	^ CollectionIsEmpty signal
]

{ #category : 'accessing' }
Collection >> atRandom [
	^ self atRandom: Random default
]

{ #category : 'accessing' }
Collection >> atRandom: aRandom [
	^ self emptyCheck asArray at: (aRandom nextInteger: self size)
]

{ #category : 'testing' }
Collection >> isCollection [
	^ true
]

{ #category : 'testing' }
Collection >> isSequenceable [
	^ false
]

{ #category : 'testing' }
Collection >> isEmpty [
	^ self size = 0
]

{ #category : 'testing' }
Collection >> notEmpty [
	^ self isEmpty not
]

{ #category : 'testing' }
Collection >> isNotEmpty [
	^ self isEmpty not
]

{ #category : 'testing' }
Collection >> isEmptyOrNil [
	^ self isEmpty
]

{ #category : 'testing' }
Collection >> ifEmpty: aBlock [
	^ self isEmpty ifTrue: [aBlock value] ifFalse: [self]
]

{ #category : 'testing' }
Collection >> ifNotEmpty: aBlock [
	^ self isEmpty ifTrue: [self] ifFalse: [aBlock cull: self]
]

{ #category : 'testing' }
Collection >> ifEmpty: emptyBlock ifNotEmpty: aBlock [
	^ self isEmpty ifTrue: [emptyBlock value] ifFalse: [aBlock cull: self]
]

{ #category : 'testing' }
Collection >> ifNotEmpty: aBlock ifEmpty: emptyBlock [
	^ self ifEmpty: emptyBlock ifNotEmpty: aBlock
]

{ #category : 'testing' }
Collection >> includes: anObject [
	^ self anySatisfy: [:each | anObject = each]
]

{ #category : 'testing' }
Collection >> identityIncludes: anObject [
	^ self anySatisfy: [:each | anObject == each]
]

{ #category : 'testing' }
Collection >> includesAll: aCollection [
	^ aCollection allSatisfy: [:each | self includes: each]
]

{ #category : 'testing' }
Collection >> includesAny: aCollection [
	^ aCollection anySatisfy: [:each | self includes: each]
]

{ #category : 'testing' }
Collection >> includesAllOf: aCollection [
	^ self includesAll: aCollection
]

{ #category : 'testing' }
Collection >> includesAnyOf: aCollection [
	^ self includesAny: aCollection
]

{ #category : 'testing' }
Collection >> contains: aBlock [
	^ self anySatisfy: aBlock
]

{ #category : 'testing' }
Collection >> occurrencesOf: anObject [
	^ self count: [:each | anObject = each]
]

{ #category : 'adding and removing' }
Collection >> add: anObject [
	^ self subclassResponsibility
]

{ #category : 'adding and removing' }
Collection >> add: anObject withOccurrences: count [
	count timesRepeat: [self add: anObject].
	^ anObject
]

{ #category : 'adding and removing' }
Collection >> addAll: aCollection [
	(aCollection == self ifTrue: [self copy] ifFalse: [aCollection]) do: [:each | self add: each].
	^ aCollection
]

{ #category : 'adding and removing' }
Collection >> addIfNotPresent: anObject [
	^ (self includes: anObject) ifTrue: [anObject] ifFalse: [self add: anObject]
]

{ #category : 'adding and removing' }
Collection >> remove: anObject [
	^ self remove: anObject ifAbsent: [NotFound signalFor: anObject]
]

{ #category : 'adding and removing' }
Collection >> remove: anObject ifAbsent: aBlock [
	^ self subclassResponsibility
]

{ #category : 'adding and removing' }
Collection >> removeAll: aCollection [
	(aCollection == self ifTrue: [self copy] ifFalse: [aCollection]) do: [:each | self remove: each].
	^ aCollection
]

{ #category : 'adding and removing' }
Collection >> removeAll [
	self removeAll: self
]

{ #category : 'adding and removing' }
Collection >> removeAllFoundIn: aCollection [
	aCollection asArray do: [:each | self remove: each ifAbsent: []].
	^ aCollection
]

{ #category : 'adding and removing' }
Collection >> removeAllSuchThat: aBlock [
	self removeAll: (self select: aBlock)
]

{ #category : 'enumerating' }
Collection >> do: aBlock [
	^ self subclassResponsibility
]

{ #category : 'enumerating' }
Collection >> do: aBlock separatedBy: separatorBlock [
	| isFirst |
	isFirst := true.
	self do: [:each |
		isFirst ifTrue: [isFirst := false] ifFalse: [separatorBlock value].
		aBlock value: each]
]

{ #category : 'enumerating' }
Collection >> withIndexDo: aBlock [
	| index |
	index := 0.
	self do: [:each | aBlock value: each value: (index := index + 1)]
]

{ #category : 'enumerating' }
Collection >> doWithIndex: aBlock [
	self withIndexDo: aBlock
]

{ #category : 'enumerating' }
Collection >> collect: aBlock [
	^ self collect: aBlock into: self species new
]

{ #category : 'enumerating' }
Collection >> collect: aBlock into: aCollection [
	self do: [:each | aCollection add: (aBlock value: each)].
	^ aCollection
]

{ #category : 'enumerating' }
Collection >> collect: aBlock as: aClass [
	^ aClass withAll: (self asArray collect: aBlock)
]

{ #category : 'enumerating' }
Collection >> select: aBlock [
	| selection |
	selection := self copyEmpty.
	self do: [:each | (aBlock value: each) ifTrue: [selection add: each]].
	^ selection
]

{ #category : 'enumerating' }
Collection >> reject: aBlock [
	^ self select: [:each | (aBlock value: each) not]
]

{ #category : 'enumerating' }
Collection >> select: selectBlock thenCollect: collectBlock [
	^ (self select: selectBlock) collect: collectBlock
]

{ #category : 'enumerating' }
Collection >> select: selectBlock thenDo: aBlock [
	(self select: selectBlock) do: aBlock
]

{ #category : 'enumerating' }
Collection >> reject: rejectBlock thenCollect: collectBlock [
	^ (self reject: rejectBlock) collect: collectBlock
]

{ #category : 'enumerating' }
Collection >> reject: rejectBlock thenDo: aBlock [
	(self reject: rejectBlock) do: aBlock
]

{ #category : 'enumerating' }
Collection >> collect: collectBlock thenSelect: selectBlock [
	^ (self collect: collectBlock) select: selectBlock
]

{ #category : 'enumerating' }
Collection >> collect: collectBlock thenDo: aBlock [
	(self collect: collectBlock) do: aBlock
]

{ #category : 'enumerating' }
Collection >> flatCollect: aBlock [
	^ self flatCollect: aBlock as: (self isString ifTrue: [Array] ifFalse: [self species])
]

{ #category : 'enumerating' }
Collection >> flatCollect: aBlock as: aClass [
	^ aClass withAll: (self gather: aBlock)
]

{ #category : 'enumerating' }
Collection >> gather: aBlock [
	^ Array streamContents: [:stream | self do: [:each | stream nextPutAll: (aBlock value: each)]]
]

{ #category : 'enumerating' }
Collection >> flattened [
	^ self gather: [:each | (each isCollection and: [each isString not]) ifTrue: [each flattened] ifFalse: [{each}]]
]

{ #category : 'enumerating' }
Collection >> detect: aBlock [
	^ self detect: aBlock ifNone: [NotFound signal: 'no element satisfies the block']
]

{ #category : 'enumerating' }
Collection >> detect: aBlock ifNone: noneBlock [
	self do: [:each | (aBlock value: each) ifTrue: [^ each]].
	^ noneBlock value
]

{ #category : 'enumerating' }
Collection >> detect: aBlock ifFound: foundBlock [
	^ self detect: aBlock ifFound: foundBlock ifNone: [nil]
]

{ #category : 'enumerating' }
Collection >> detect: aBlock ifFound: foundBlock ifNone: noneBlock [
	^ foundBlock cull: (self detect: aBlock ifNone: [^ noneBlock value])
]

{ #category : 'enumerating' }
Collection >> detectMax: aBlock [
	^ self detectBest: aBlock by: [:score :best | score > best]
]

{ #category : 'enumerating' }
Collection >> detectMin: aBlock [
	^ self detectBest: aBlock by: [:score :best | score < best]
]

{ #category : 'enumerating' }
Collection >> anySatisfy: aBlock [
	self do: [:each | (aBlock value: each) ifTrue: [^ true]].
	^ false
]

{ #category : 'enumerating' }
Collection >> allSatisfy: aBlock [
	self do: [:each | (aBlock value: each) ifFalse: [^ false]].
	^ true
]

{ #category : 'enumerating' }
Collection >> noneSatisfy: aBlock [
	^ (self anySatisfy: aBlock) not
]

{ #category : 'enumerating' }
Collection >> count: aBlock [
	^ self inject: 0 into: [:count :each | (aBlock value: each) ifTrue: [count + 1] ifFalse: [count]]
]

{ #category : 'enumerating' }
Collection >> inject: initial into: aBlock [
	| result |
	result := initial.
	self do: [:each | result := aBlock value: result value: each].
	^ result
]

{ #category : 'enumerating' }
Collection >> fold: aBlock [
	| isFirst |
	isFirst := true.
	^ self emptyCheck inject: nil into: [:result :each |
		isFirst ifTrue: [isFirst := false. each] ifFalse: [aBlock value: result value: each]]
]

{ #category : 'enumerating' }
Collection >> reduce: aBlock [
	^ self fold: aBlock
]

{ #category : 'enumerating' }
Collection >> groupedBy: aBlock [
	| groups |
	groups := Dictionary new.
	self do: [:each | (groups at: (aBlock value: each) ifAbsentPut: [OrderedCollection new]) add: each].
	^ self isDictionary ifTrue: [groups] ifFalse: [groups collect: [:group | self species withAll: group]]
]

{ #category : 'enumerating' }
Collection >> do: aBlock without: anObject [
	self do: [:each | anObject = each ifFalse: [aBlock value: each]]
]

{ #category : 'enumerating' }
Collection >> flatten [
	^ self flattened
]

{ #category : 'sets' }
Collection >> union: aCollection [
	^ self asSet , aCollection
]

{ #category : 'sets' }
Collection >> intersection: aCollection [
	^ self select: [:each | aCollection includes: each]
]

{ #category : 'sets' }
Collection >> difference: aCollection [
	^ self reject: [:each | aCollection includes: each]
]

{ #category : 'sets' }
Collection >> | aCollection [
	^ self union: aCollection
]

{ #category : 'sets' }
Collection >> & aCollection [
	^ self intersection: aCollection
]

{ #category : 'sets' }
Collection >> \ aCollection [
	^ self difference: aCollection
]

{ #category : 'arithmetic' }
Collection >> sum [
	^ self isEmpty ifTrue: [0] ifFalse: [self fold: [:sum :each | sum + each]]
]

{ #category : 'arithmetic' }
Collection >> sum: aBlock [
	^ (self collect: aBlock as: Array) sum
]

{ #category : 'arithmetic' }
Collection >> sumNumbers: aBlock [
	^ self sum: aBlock
]

{ #category : 'arithmetic' }
Collection >> detectSum: aBlock [
	^ self sum: aBlock
]

{ #category : 'arithmetic' }
Collection >> product [
	^ self inject: 1 into: [:product :each | product * each]
]

{ #category : 'arithmetic' }
Collection >> max [
	^ self fold: [:a :b | a max: b]
]

{ #category : 'arithmetic' }
Collection >> min [
	^ self fold: [:a :b | a min: b]
]

{ #category : 'arithmetic' }
Collection >> max: aBlock [
	^ (self collect: aBlock as: Array) max
]

{ #category : 'arithmetic' }
Collection >> min: aBlock [
	^ (self collect: aBlock as: Array) min
]

{ #category : 'arithmetic' }
Collection >> average [
	^ self emptyCheck sum / self size
]

{ #category : 'arithmetic' }
Collection >> median [
	| sorted |
	sorted := self emptyCheck asArray sorted.
	^ ((sorted at: sorted size + 1 // 2) + (sorted at: sorted size // 2 + 1)) / 2
]

{ #category : 'arithmetic' }
Collection >> + anObject [
	^ self combine: #+ with: anObject
]

{ #category : 'arithmetic' }
Collection >> - anObject [
	^ self combine: #- with: anObject
]

{ #category : 'arithmetic' }
Collection >> * anObject [
	^ self combine: #* with: anObject
]

{ #category : 'arithmetic' }
Collection >> / anObject [
	^ self combine: #/ with: anObject
]

{ #category : 'arithmetic' }
Collection >> // anObject [
	^ self combine: #// with: anObject
]

{ #category : 'arithmetic' }
Collection >> \\ anObject [
	^ self combine: #\\ with: anObject
]

{ #category : 'arithmetic' }
Collection >> abs [
	^ self collect: [:each | each abs]
]

{ #category : 'arithmetic' }
Collection >> negated [
	^ self collect: [:each | each negated]
]

{ #category : 'arithmetic' }
Collection >> squared [
	^ self collect: [:each | each squared]
]

{ #category : 'arithmetic' }
Collection >> sqrt [
	^ self collect: [:each | each sqrt]
]

{ #category : 'arithmetic' }
Collection >> rounded [
	^ self collect: [:each | each rounded]
]

{ #category : 'arithmetic' }
Collection >> adaptToNumber: aNumber andSend: selector [
	^ self collect: [:each | aNumber perform: selector with: each]
]

{ #category : 'arithmetic' }
Collection >> range [
	^ self max - self min
]

{ #category : 'arithmetic' }
Collection >> variance [
	"Of a sample."
	| mean |
	mean := self average.
	^ (self sum: [:each | (each - mean) squared]) / (self size - 1)
]

{ #category : 'arithmetic' }
Collection >> stdev [
	^ self variance sqrt
]

{ #category : 'copying' }
Collection >> , aCollection [
	^ self copy addAll: aCollection; yourself
]

{ #category : 'copying' }
Collection >> copyEmpty [
	^ self species new
]

{ #category : 'copying' }
Collection >> copyWith: anObject [
	^ self copy add: anObject; yourself
]

{ #category : 'copying' }
Collection >> copyWithout: anObject [
	^ self reject: [:each | each = anObject]
]

{ #category : 'copying' }
Collection >> copyWithoutAll: aCollection [
	^ self difference: aCollection
]

{ #category : 'converting' }
Collection >> asArray [
	^ Array withAll: self
]

{ #category : 'converting' }
Collection >> asByteArray [
	^ ByteArray withAll: self
]

{ #category : 'converting' }
Collection >> asOrderedCollection [
	^ OrderedCollection withAll: self
]

{ #category : 'converting' }
Collection >> asSet [
	^ Set withAll: self
]

{ #category : 'converting' }
Collection >> asIdentitySet [
	^ IdentitySet withAll: self
]

{ #category : 'converting' }
Collection >> asBag [
	^ Bag withAll: self
]

{ #category : 'converting' }
Collection >> asDictionary [
	^ Dictionary newFrom: self
]

{ #category : 'converting' }
Collection >> asSortedCollection [
	^ SortedCollection withAll: self
]

{ #category : 'converting' }
Collection >> asSortedCollection: sortBlock [
	^ (SortedCollection sortBlock: sortBlock) addAll: self; yourself
]

{ #category : 'converting' }
Collection >> sorted [
	^ self sorted: [:a :b | a <= b]
]

{ #category : 'converting' }
Collection >> sorted: sortBlock [
	^ (Array withAll: self) sort: sortBlock
]

{ #category : 'converting' }
Collection >> asSortedArray [
	^ self asArray sorted
]

{ #category : 'converting' }
Collection >> asLinkedList [
	^ LinkedList withAll: self
]

{ #category : 'converting' }
Collection >> asHeap [
	^ Heap withAll: self
]

{ #category : 'printing' }
Collection >> printOn: aStream [
	super printOn: aStream.
	self printElementsOn: aStream
]

{ #category : 'printing' }
Collection >> printElementsOn: aStream [
	aStream nextPut: $(.
	self do: [:each | aStream print: each] separatedBy: [aStream space].
	aStream nextPut: $)
]

{ #category : 'printing' }
Collection >> storeOn: aStream [
	self isLiteral ifTrue: [^ self printOn: aStream].
	aStream nextPut: $(; print: self class; nextPutAll: ' newFrom: {'.
	(self isDictionary ifTrue: [self associations] ifFalse: [self])
		do: [:each | aStream store: each]
		separatedBy: [aStream nextPutAll: '. '].
	aStream nextPutAll: '})'
]

{ #category : 'printing' }
Collection >> joinUsing: separator [
	^ String streamContents: [:stream |
		self do: [:each | stream nextPutAll: each asString] separatedBy: [stream nextPutAll: separator asString]]
]

{ #category : 'printing' }
Collection >> joinSeparatedBy: separator [
	^ self joinUsing: separator
]

{ #category : 'printing' }
Collection >> asCommaString [
	^ self joinUsing: ', '
]

{ #category : 'printing' }
Collection >> asStringOn: aStream delimiter: aString [
	aStream nextPutAll: (self joinUsing: aString)
]

{ #category : 'printing' }
Collection >> asCommaStringAnd [
	self size < 2 ifTrue: [^ self asCommaString].
	^ self asArray allButLast asCommaString , ' and ' , self asArray last asString
]

{ #category : 'private' }
Collection >> emptyCheck [
	self isEmpty ifTrue: [CollectionIsEmpty signal]
]

{ #category : 'private' }
Collection >> combine: selector with: anObject [
	anObject isCollection ifTrue: [^ self with: anObject collect: [:a :b | a perform: selector with: b]].
	^ self collect: [:each | each perform: selector with: anObject]
]

{ #category : 'private' }
Collection >> detectBest: aBlock by: isBetter [
	| winner best |
	self do: [:each |
		| score |
		score := aBlock value: each.
		(best isNil or: [isBetter value: score value: best]) ifTrue: [winner := each. best := score]].
	^ winner
]
