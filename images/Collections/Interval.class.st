"
Numbers at equal steps, as 1 to: 9 by: 2 answers. They are computed and not stored.
"
Class {
	#name : 'Interval',
	#superclass : 'SequenceableCollection',
	#instVars : [ 'start', 'stop', 'step', 'count' ],
	#category : 'Collections'
}

{ #category : 'instance creation' }
Interval class >> from: start to: stop [
	^ self from: start to: stop by: 1
]

{ #category : 'instance creation' }
Interval class >> from: start to: stop by: step [
	^ self basicNew setFrom: start to: stop by: step
]

{ #category : 'accessing' }
Interval >> size [
	^ count
]

{ #category : 'accessing' }
Interval >> at: index [
	^ (index isInteger and: [index between: 1 and: count])
		ifTrue: [index - 1 * step + start]
		ifFalse: [SubscriptOutOfBounds signalFor: index]
]

{ #category : 'accessing' }
Interval >> at: index put: anObject [
	^ self shouldNotImplement
]

{ #category : 'accessing' }
Interval >> increment [
	^ step
]

{ #category : 'accessing' }
Interval >> species [
	^ Array
]

{ #category : 'adding and removing' }
Interval >> add: anObject [
	^ self shouldNotImplement
]

{ #category : 'adding and removing' }
Interval >> remove: anObject ifAbsent: aBlock [
	^ self shouldNotImplement
]

{ #category : 'testing' }
Interval >> isInterval [
	^ true
]

{ #category : 'testing' }
Interval >> includes: anObject [
	| index |
	(anObject isNumber and: [anObject isFinite]) ifFalse: [^ false].
	index := (anObject - start / step) rounded + 1.
	^ (index between: 1 and: count) and: [(self at: index) = anObject]
]

{ #category : 'enumerating' }
Interval >> do: aBlock [
	0 to: count - 1 do: [:index | aBlock value: index * step + start]
]

{ #category : 'enumerating' }
Interval >> collect: aBlock [
	| result |
	result := Array new: count.
	1 to: count do: [:index | result at: index put: (aBlock value: index - 1 * step + start)].
	^ result
]

{ #category : 'printing' }
Interval >> printOn: aStream [
	aStream nextPut: $(; print: start; nextPutAll: ' to: '; print: stop.
	step = 1 ifFalse: [aStream nextPutAll: ' by: '; print: step].
	aStream nextPut: $)
]

{ #category : 'printing' }
Interval >> storeOn: aStream [
	self printOn: aStream
]

{ #category : 'private' }
Interval >> setFrom: first to: last by: increment [
	increment = 0 ifTrue: [^ self error: 'a step cannot be zero'].
	start := first.
	stop := last.
	step := increment.
	count := (last - first) // increment + 1 max: 0
]
