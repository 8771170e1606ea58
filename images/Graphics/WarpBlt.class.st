"
A BitBlt that maps any quadrilateral of its source onto the destination rectangle, and so scales, turns and mirrors.
The corners are kept with 14 bits after the point. With a cellSize above 1 it averages that many samples each way.
"
Class {
	#name : 'WarpBlt',
	#superclass : 'BitBlt',
	#instVars : [ 'p1x', 'p1y', 'p1z', 'p2x', 'p2y', 'p2z', 'p3x', 'p3y', 'p3z', 'p4x', 'p4y', 'p4z', 'cellSize' ],
	#category : 'Graphics'
}

{ #category : 'initialization' }
WarpBlt >> initialize [
	super initialize.
	cellSize := 1.
	p1z := p2z := p3z := p4z := 16384
]

{ #category : 'accessing' }
WarpBlt >> cellSize: anInteger [
	cellSize := anInteger
]

{ #category : 'accessing' }
WarpBlt >> sourceQuad: corners destRect: aRectangle [
	"The corners are the source's pixels that go to the top left, bottom left, bottom right and top right."
	| fixed |
	fixed := corners collect: [:each | (each * 16384) rounded].
	p1x := fixed first x.
	p1y := fixed first y.
	p2x := fixed second x.
	p2y := fixed second y.
	p3x := fixed third x.
	p3y := fixed third y.
	p4x := fixed fourth x.
	p4y := fixed fourth y.
	self destRect: aRectangle
]

{ #category : 'drawing' }
WarpBlt >> copyQuad: corners toRect: aRectangle [
	self sourceQuad: corners destRect: aRectangle; warpBits
]

{ #category : 'drawing' }
WarpBlt >> warpBits [
	(cellSize = 1 or: [sourceForm depth < 16])
		ifTrue: [self warpBitsUnsmoothed]
		ifFalse: [self warpBitsSmoothing: cellSize sourceMap: nil]
]

{ #category : 'private' }
WarpBlt >> warpBitsUnsmoothed [
	<primitive: 'primitiveWarpBits' module: 'BitBltPlugin'>
	^ self primitiveFailed
]

{ #category : 'private' }
WarpBlt >> warpBitsSmoothing: count sourceMap: aBitmap [
	<primitive: 'primitiveWarpBits' module: 'BitBltPlugin'>
	^ self primitiveFailed
]
