"
A priority queue. Adding an element and removing the first both take logarithmic time. No element comes before its
parent, which is at half its index.
"
Class {
	#name : 'Heap',
	#superclass : 'Collection',
	#instVars : [ 'elements', 'sortBlock' ],
	#category : 'Collections'
}

{ #category : 'instance creation' }
Heap class >> new: capacity [
	^ self new
]

{ #category : 'instance creation' }
Heap class >> sortBlock: aBlock [
	^ self new sortBlock: aBlock
]

{ #category : 'initialization' }
Heap >> initialize [
	elements := OrderedCollection new.
	sortBlock := [:a :b | a <= b]
]

{ #category : 'accessing' }
Heap >> size [
	^ elements size
]

{ #category : 'accessing' }
Heap >> first [
	^ self emptyCheck anyOne
]

{ #category : 'accessing' }
Heap >> sortBlock: aBlock [
	sortBlock := aBlock.
	elements sort: aBlock
]

{ #category : 'adding and removing' }
Heap >> add: anObject [
	elements addLast: anObject.
	self raise: elements size.
	^ anObject
]

{ #category : 'adding and removing' }
Heap >> removeFirst [
	^ self emptyCheck removeAt: 1
]

{ #category : 'adding and removing' }
Heap >> remove: anObject ifAbsent: aBlock [
	^ self removeAt: (elements indexOf: anObject ifAbsent: [^ aBlock value])
]

{ #category : 'enumerating' }
Heap >> do: aBlock [
	elements do: aBlock
]

{ #category : 'enumerating' }
Heap >> collect: aBlock [
	^ self asArray collect: aBlock
]

{ #category : 'copying' }
Heap >> postCopy [
	elements := elements copy
]

{ #category : 'copying' }
Heap >> copyEmpty [
	^ self class sortBlock: sortBlock
]

{ #category : 'private' }
Heap >> is: i before: j [
	^ sortBlock value: (elements at: i) value: (elements at: j)
]

{ #category : 'private' }
Heap >> removeAt: index [
	| element |
	elements swap: index with: elements size.
	element := elements removeLast.
	index <= elements size ifTrue: [self lower: index; raise: index].
	^ element
]

{ #category : 'private' }
Heap >> raise: index [
	(index > 1 and: [self is: index before: index // 2]) ifFalse: [^ self].
	elements swap: index with: index // 2.
	self raise: index // 2
]

{ #category : 'private' }
Heap >> lower: index [
	| child |
	child := index * 2.
	(child < elements size and: [self is: child + 1 before: child]) ifTrue: [child := child + 1].
	(child <= elements size and: [self is: child before: index]) ifFalse: [^ self].
	elements swap: index with: child.
	self lower: child
]
