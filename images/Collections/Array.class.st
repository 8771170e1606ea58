"
A fixed number of any objects. #(1 $a 'b') is an Array of literals, and {1 + 2. 3} one of expressions.
"
Class {
	#name : 'Array',
	#superclass : 'ArrayedCollection',
	#type : 'variable',
	#category : 'Collections'
}

{ #category : 'instance creation' }
Array class >> new: count [
	<primitive: 71>
	^ self basicNew: count
]

{ #category : 'testing' }
Array >> isArray [
	^ true
]

{ #category : 'testing' }
Array >> isLiteral [
	^ self class == Array and: [self allSatisfy: [:each | each isLiteral]]
]

{ #category : 'rearranging' }
Array >> sort: sortBlock [
	"A merge sort. It is stable if sortBlock answers true for equal elements, as <= does."
	self size > 1 ifTrue: [self mergeSortFrom: 1 to: self size using: self shallowCopy by: sortBlock]
]

{ #category : 'converting' }
Array >> asArray [
	^ self class == Array ifTrue: [self] ifFalse: [super asArray]
]

{ #category : 'identity' }
Array >> elementsExchangeIdentityWith: anArray [
	<primitive: 128>
	^ self primitiveFailed
]

{ #category : 'identity' }
Array >> elementsForwardIdentityTo: anArray [
	<primitive: 72>
	^ self primitiveFailed
]

{ #category : 'printing' }
Array >> printOn: aStream [
	self class == Array ifFalse: [^ super printOn: aStream].
	(self isLiteralWithin: 20) ifTrue: [
		aStream nextPut: $#.
		^ self printElementsOn: aStream].
	aStream nextPut: ${.
	self do: [:each | aStream print: each] separatedBy: [aStream nextPutAll: '. '].
	aStream nextPut: $}
]

{ #category : 'private' }
Array >> isLiteralWithin: depth [
	"Unlike isLiteral, this ends for an Array that contains itself."
	^ depth > 0
		and: [self allSatisfy: [:each | each class == Array ifTrue: [each isLiteralWithin: depth - 1] ifFalse: [each isLiteral]]]
]

{ #category : 'private' }
Array >> mergeSortFrom: start to: stop using: twin by: sortBlock [
	"The twin starts with the same elements. Each half is sorted into it, and they are merged back."
	| middle left right |
	start >= stop ifTrue: [^ self].
	middle := (start + stop) // 2.
	twin mergeSortFrom: start to: middle using: self by: sortBlock.
	twin mergeSortFrom: middle + 1 to: stop using: self by: sortBlock.
	left := start.
	right := middle + 1.
	start to: stop do: [:index |
		(right > stop or: [left <= middle and: [sortBlock value: (twin at: left) value: (twin at: right)]])
			ifTrue: [self at: index put: (twin at: left). left := left + 1]
			ifFalse: [self at: index put: (twin at: right). right := right + 1]]
]
