"
A pair of numbers, written x @ y. On a Form, x grows to the right and y downwards.
"
Class {
	#name : 'Point',
	#superclass : 'Object',
	#instVars : [ 'x', 'y' ],
	#category : 'Graphics'
}

{ #category : 'instance creation' }
Point class >> x: x y: y [
	^ self basicNew setX: x y: y
]

{ #category : 'instance creation' }
Point class >> r: radius theta: angle [
	^ (radius * angle cos) @ (radius * angle sin)
]

{ #category : 'instance creation' }
Point class >> r: radius degrees: angle [
	^ self r: radius theta: angle degreesToRadians
]

{ #category : 'accessing' }
Point >> x [
	^ x
]

{ #category : 'accessing' }
Point >> y [
	^ y
]

{ #category : 'arithmetic' }
Point >> + operand [
	^ operand isPoint ifTrue: [(x + operand x) @ (y + operand y)] ifFalse: [(x + operand) @ (y + operand)]
]

{ #category : 'arithmetic' }
Point >> - operand [
	^ operand isPoint ifTrue: [(x - operand x) @ (y - operand y)] ifFalse: [(x - operand) @ (y - operand)]
]

{ #category : 'arithmetic' }
Point >> * operand [
	^ operand isPoint ifTrue: [(x * operand x) @ (y * operand y)] ifFalse: [(x * operand) @ (y * operand)]
]

{ #category : 'arithmetic' }
Point >> / operand [
	^ (x / operand asPoint x) @ (y / operand asPoint y)
]

{ #category : 'arithmetic' }
Point >> // operand [
	^ (x // operand asPoint x) @ (y // operand asPoint y)
]

{ #category : 'arithmetic' }
Point >> \\ operand [
	^ (x \\ operand asPoint x) @ (y \\ operand asPoint y)
]

{ #category : 'arithmetic' }
Point >> abs [
	^ x abs @ y abs
]

{ #category : 'arithmetic' }
Point >> negated [
	^ x negated @ y negated
]

{ #category : 'arithmetic' }
Point >> sign [
	^ x sign @ y sign
]

{ #category : 'arithmetic' }
Point >> adaptToNumber: aNumber andSend: selector [
	^ aNumber asPoint perform: selector with: self
]

{ #category : 'comparing' }
Point >> = anObject [
	^ anObject isPoint and: [x = anObject x and: [y = anObject y]]
]

{ #category : 'comparing' }
Point >> hash [
	^ (x hash hashMultiply + y hash) hashMultiply
]

{ #category : 'comparing' }
Point >> < aPoint [
	^ x < aPoint x and: [y < aPoint y]
]

{ #category : 'comparing' }
Point >> > aPoint [
	^ aPoint < self
]

{ #category : 'comparing' }
Point >> <= aPoint [
	^ x <= aPoint x and: [y <= aPoint y]
]

{ #category : 'comparing' }
Point >> >= aPoint [
	^ aPoint <= self
]

{ #category : 'comparing' }
Point >> max: aPoint [
	^ (x max: aPoint x) @ (y max: aPoint y)
]

{ #category : 'comparing' }
Point >> min: aPoint [
	^ (x min: aPoint x) @ (y min: aPoint y)
]

{ #category : 'comparing' }
Point >> closeTo: aPoint [
	^ (x closeTo: aPoint x) and: [y closeTo: aPoint y]
]

{ #category : 'testing' }
Point >> isPoint [
	^ true
]

{ #category : 'testing' }
Point >> isZero [
	^ x = 0 and: [y = 0]
]

{ #category : 'geometry' }
Point >> r [
	^ (self dotProduct: self) sqrt
]

{ #category : 'geometry' }
Point >> theta [
	"From 0 to two pi."
	^ (y arcTan: x) \\ Float twoPi
]

{ #category : 'geometry' }
Point >> degrees [
	^ self theta radiansToDegrees
]

{ #category : 'geometry' }
Point >> dist: aPoint [
	^ (self - aPoint) r
]

{ #category : 'geometry' }
Point >> distanceTo: aPoint [
	^ self dist: aPoint
]

{ #category : 'geometry' }
Point >> dotProduct: aPoint [
	^ x * aPoint x + (y * aPoint y)
]

{ #category : 'geometry' }
Point >> crossProduct: aPoint [
	^ x * aPoint y - (y * aPoint x)
]

{ #category : 'geometry' }
Point >> normalized [
	^ self / self r
]

{ #category : 'geometry' }
Point >> transposed [
	^ y @ x
]

{ #category : 'geometry' }
Point >> translateBy: delta [
	^ self + delta
]

{ #category : 'geometry' }
Point >> scaleBy: factor [
	^ self * factor
]

{ #category : 'geometry' }
Point >> rotateBy: angle about: center [
	^ center + (Point r: (self dist: center) theta: (self - center) theta + angle)
]

{ #category : 'geometry' }
Point >> fourNeighbors [
	^ {1 @ 0. 0 @ 1. -1 @ 0. 0 @ -1} collect: [:each | self + each]
]

{ #category : 'geometry' }
Point >> eightNeighbors [
	^ self fourNeighbors , ({1 @ 1. -1 @ 1. -1 @ -1. 1 @ -1} collect: [:each | self + each])
]

{ #category : 'rounding' }
Point >> rounded [
	^ x rounded @ y rounded
]

{ #category : 'rounding' }
Point >> truncated [
	^ x truncated @ y truncated
]

{ #category : 'rounding' }
Point >> floor [
	^ x floor @ y floor
]

{ #category : 'rounding' }
Point >> ceiling [
	^ x ceiling @ y ceiling
]

{ #category : 'converting' }
Point >> asPoint [
	^ self
]

{ #category : 'converting' }
Point >> asFloatPoint [
	^ x asFloat @ y asFloat
]

{ #category : 'converting' }
Point >> corner: aPoint [
	^ Rectangle origin: self corner: aPoint
]

{ #category : 'converting' }
Point >> extent: aPoint [
	^ Rectangle origin: self extent: aPoint
]

{ #category : 'printing' }
Point >> printOn: aStream [
	aStream print: x; nextPut: $@; print: y
]

{ #category : 'printing' }
Point >> storeOn: aStream [
	aStream nextPut: $(; store: x; nextPutAll: ' @ '; store: y; nextPut: $)
]

{ #category : 'private' }
Point >> setX: xValue y: yValue [
	x := xValue.
	y := yValue
]
