"
Red, green, blue and opacity, each from 0 to 1. Forms of 16 and 32 bits hold colors; shallower ones hold indices, of
which this library uses only white and black.
"
Class {
	#name : 'Color',
	#superclass : 'Object',
	#instVars : [ 'red', 'green', 'blue', 'alpha' ],
	#category : 'Graphics'
}

{ #category : 'instance creation' }
Color class >> r: red g: green b: blue [
	^ self r: red g: green b: blue alpha: 1
]

{ #category : 'instance creation' }
Color class >> r: red g: green b: blue alpha: alpha [
	^ self basicNew setRed: red green: green blue: blue alpha: alpha
]

{ #category : 'instance creation' }
Color class >> gray: brightness [
	^ self r: brightness g: brightness b: brightness
]

{ #category : 'instance creation' }
Color class >> h: hue s: saturation v: brightness [
	"The hue is in degrees."
	| channel |
	channel := [:shift |
		| sector |
		sector := hue / 60.0 + shift \\ 6.
		brightness * (1 - (saturation * ((sector min: 4 - sector) min: 1 max: 0)))].
	^ self r: (channel value: 5) g: (channel value: 3) b: (channel value: 1)
]

{ #category : 'instance creation' }
Color class >> fromPixel: pixel depth: depth [
	| bits channel |
	depth = 1 ifTrue: [^ pixel = 0 ifTrue: [self white] ifFalse: [self black]].
	pixel = 0 ifTrue: [^ self transparent].
	depth < 16 ifTrue: [^ pixel = 1 ifTrue: [self black] ifFalse: [self white]].
	bits := depth = 16 ifTrue: [5] ifFalse: [8].
	channel := [:place | (pixel >> (place * bits) bitAnd: 1 << bits - 1) / (1 << bits - 1)].
	^ self
		r: (channel value: 2)
		g: (channel value: 1)
		b: (channel value: 0)
		alpha: (depth = 16 ifTrue: [1] ifFalse: [channel value: 3])
]

{ #category : 'constants' }
Color class >> black [
	^ self gray: 0
]

{ #category : 'constants' }
Color class >> gray [
	^ self gray: 0.5
]

{ #category : 'constants' }
Color class >> white [
	^ self gray: 1
]

{ #category : 'constants' }
Color class >> red [
	^ self r: 1 g: 0 b: 0
]

{ #category : 'constants' }
Color class >> green [
	^ self r: 0 g: 1 b: 0
]

{ #category : 'constants' }
Color class >> blue [
	^ self r: 0 g: 0 b: 1
]

{ #category : 'constants' }
Color class >> yellow [
	^ self r: 1 g: 1 b: 0
]

{ #category : 'constants' }
Color class >> cyan [
	^ self r: 0 g: 1 b: 1
]

{ #category : 'constants' }
Color class >> magenta [
	^ self r: 1 g: 0 b: 1
]

{ #category : 'constants' }
Color class >> orange [
	^ self r: 1 g: 0.6 b: 0
]

{ #category : 'constants' }
Color class >> transparent [
	^ self black alpha: 0
]

{ #category : 'accessing' }
Color >> red [
	^ red
]

{ #category : 'accessing' }
Color >> green [
	^ green
]

{ #category : 'accessing' }
Color >> blue [
	^ blue
]

{ #category : 'accessing' }
Color >> alpha [
	^ alpha
]

{ #category : 'accessing' }
Color >> luminance [
	^ 0.299 * red + (0.587 * green) + (0.114 * blue)
]

{ #category : 'deriving' }
Color >> alpha: opacity [
	^ Color r: red g: green b: blue alpha: opacity
]

{ #category : 'deriving' }
Color >> mixed: share with: aColor [
	| mix |
	mix := [:mine :other | mine * share + (other * (1 - share))].
	^ Color
		r: (mix value: red value: aColor red)
		g: (mix value: green value: aColor green)
		b: (mix value: blue value: aColor blue)
		alpha: alpha
]

{ #category : 'deriving' }
Color >> lighter [
	^ self mixed: 0.8 with: Color white
]

{ #category : 'deriving' }
Color >> darker [
	^ self mixed: 0.8 with: Color black
]

{ #category : 'comparing' }
Color >> = anObject [
	^ anObject isColor and: [(self pixelValueForDepth: 32) = (anObject pixelValueForDepth: 32)]
]

{ #category : 'comparing' }
Color >> hash [
	^ (self pixelValueForDepth: 32) hash
]

{ #category : 'testing' }
Color >> isColor [
	^ true
]

{ #category : 'pixels' }
Color >> pixelValueForDepth: depth [
	alpha = 0 ifTrue: [^ 0].
	depth = 32 ifTrue: [^ (alpha * 255) rounded << 24 + (self packedInto: 8)].
	depth = 16 ifTrue: [^ (self packedInto: 5) max: 1].
	^ self luminance < 0.5 ifTrue: [1] ifFalse: [depth = 1 ifTrue: [0] ifFalse: [2]]
]

{ #category : 'pixels' }
Color >> pixelWordForDepth: depth [
	"A word full of such pixels."
	^ (self pixelValueForDepth: depth) * (16rFFFFFFFF // (1 << depth - 1))
]

{ #category : 'printing' }
Color >> printOn: aStream [
	aStream
		nextPutAll: ('(Color r: {1} g: {2} b: {3} alpha: {4})' format: ({red. green. blue. alpha} collect: [:each | each round: 3]))
]

{ #category : 'private' }
Color >> setRed: r green: g blue: b alpha: a [
	red := r asFloat min: 1.0 max: 0.0.
	green := g asFloat min: 1.0 max: 0.0.
	blue := b asFloat min: 1.0 max: 0.0.
	alpha := a asFloat min: 1.0 max: 0.0
]

{ #category : 'private' }
Color >> packedInto: bits [
	^ {red. green. blue} inject: 0 into: [:pixel :each | pixel << bits + (each * (1 << bits - 1)) rounded]
]
