"
A rectangle of pixels of 1, 2, 4, 8, 16 or 32 bits. The VM knows the order of my variables. All drawing is done by
BitBlt, under one of the combination rules that my class side names.
"
Class {
	#name : 'Form',
	#superclass : 'Object',
	#instVars : [ 'bits', 'width', 'height', 'depth', 'offset' ],
	#category : 'Graphics'
}

{ #category : 'instance creation' }
Form class >> extent: extent [
	^ self extent: extent depth: 1
]

{ #category : 'instance creation' }
Form class >> extent: extent depth: depth [
	^ self new setExtent: extent depth: depth
]

{ #category : 'instance creation' }
Form class >> dotOfSize: diameter color: aColor [
	^ (self extent: diameter asPoint depth: 32) fillCircle: diameter asPoint / 2 radius: diameter / 2 color: aColor
]

{ #category : 'rules' }
Form class >> and [
	^ 1
]

{ #category : 'rules' }
Form class >> over [
	^ 3
]

{ #category : 'rules' }
Form class >> erase [
	^ 4
]

{ #category : 'rules' }
Form class >> reverse [
	^ 6
]

{ #category : 'rules' }
Form class >> under [
	^ 7
]

{ #category : 'rules' }
Form class >> rgbAdd [
	^ 20
]

{ #category : 'rules' }
Form class >> rgbSubtract [
	^ 21
]

{ #category : 'rules' }
Form class >> blend [
	^ 24
]

{ #category : 'rules' }
Form class >> paint [
	"Like over, but where the source is zero it leaves the destination."
	^ 25
]

{ #category : 'accessing' }
Form >> bits [
	^ bits
]

{ #category : 'accessing' }
Form >> width [
	^ width
]

{ #category : 'accessing' }
Form >> height [
	^ height
]

{ #category : 'accessing' }
Form >> depth [
	^ depth
]

{ #category : 'accessing' }
Form >> extent [
	^ self width @ self height
]

{ #category : 'accessing' }
Form >> boundingBox [
	^ 0 @ 0 corner: self extent
]

{ #category : 'accessing' }
Form >> center [
	^ self extent // 2
]

{ #category : 'accessing' }
Form >> offset [
	^ offset ifNil: [0 @ 0]
]

{ #category : 'accessing' }
Form >> offset: aPoint [
	offset := aPoint
]

{ #category : 'pixels' }
Form >> pixelValueAt: aPoint [
	| perWord word |
	(self boundingBox containsPoint: aPoint) ifFalse: [^ 0].
	perWord := 32 // depth.
	word := bits at: aPoint y * self wordsPerRow + (aPoint x // perWord) + 1.
	^ word >> (32 - (aPoint x \\ perWord + 1 * depth)) bitAnd: 1 << depth - 1
]

{ #category : 'pixels' }
Form >> pixelValueAt: aPoint put: pixel [
	(BitBlt toForm: self)
		fill: (aPoint extent: 1 @ 1)
		fillColor: (Bitmap with: pixel * (16rFFFFFFFF // (1 << depth - 1)))
		rule: Form over.
	^ pixel
]

{ #category : 'pixels' }
Form >> colorAt: aPoint [
	^ Color fromPixel: (self pixelValueAt: aPoint) depth: self depth
]

{ #category : 'pixels' }
Form >> colorAt: aPoint put: aColor [
	self fill: (aPoint extent: 1 @ 1) fillColor: aColor
]

{ #category : 'drawing' }
Form >> fill: aRectangle rule: rule fillColor: aColor [
	(BitBlt toForm: self) fill: aRectangle fillColor: aColor rule: rule
]

{ #category : 'drawing' }
Form >> fill: aRectangle fillColor: aColor [
	self fill: aRectangle rule: Form over fillColor: aColor
]

{ #category : 'drawing' }
Form >> fillColor: aColor [
	self fill: self boundingBox fillColor: aColor
]

{ #category : 'drawing' }
Form >> fillBlack [
	self fillColor: Color black
]

{ #category : 'drawing' }
Form >> fillWhite [
	self fillColor: Color white
]

{ #category : 'drawing' }
Form >> reverse: aRectangle [
	self
		fill: aRectangle
		rule: Form reverse
		fillColor: (Bitmap with: (self depth = 32 ifTrue: [16rFFFFFF] ifFalse: [16rFFFFFFFF]))
]

{ #category : 'drawing' }
Form >> reverse [
	self reverse: self boundingBox
]

{ #category : 'drawing' }
Form >> border: aRectangle width: thickness fillColor: aColor [
	| inner |
	inner := aRectangle insetBy: thickness.
	{aRectangle origin corner: aRectangle right @ inner top. aRectangle left @ inner bottom corner: aRectangle corner.
	aRectangle origin corner: inner bottomLeft. inner topRight corner: aRectangle corner}
		do: [:side | self fill: side fillColor: aColor]
]

{ #category : 'drawing' }
Form >> fillCircle: center radius: radius color: aColor [
	| blt |
	blt := (BitBlt toForm: self) fillColor: aColor.
	(center y - radius) floor to: (center y + radius) ceiling do: [:y |
		| reach |
		reach := (radius squared - (y + 0.5 - center y) squared max: 0.0) sqrt.
		blt destRect: ((center x - reach) rounded @ y corner: (center x + reach) rounded @ (y + 1)); copyBits]
]

{ #category : 'drawing' }
Form >> drawLineFrom: start to: stop width: thickness color: aColor [
	(BitBlt toForm: self) fillColor: aColor; width: thickness; height: thickness; drawFrom: start to: stop
]

{ #category : 'drawing' }
Form >> displayOn: aForm at: aPoint rule: rule [
	(BitBlt toForm: aForm) copyForm: self to: aPoint + self offset rule: rule
]

{ #category : 'drawing' }
Form >> displayOn: aForm at: aPoint [
	self displayOn: aForm at: aPoint rule: Form over
]

{ #category : 'drawing' }
Form >> displayAt: aPoint [
	self displayOn: Display at: aPoint
]

{ #category : 'drawing' }
Form >> display [
	self displayAt: 0 @ 0
]

{ #category : 'transforming' }
Form >> copy: aRectangle [
	| form |
	form := Form extent: aRectangle extent depth: self depth.
	(BitBlt toForm: form) copy: form boundingBox from: aRectangle origin in: self.
	^ form
]

{ #category : 'transforming' }
Form >> magnifyBy: scale [
	^ self warp: self boundingBox innerCorners toExtent: (self extent * scale) rounded
]

{ #category : 'transforming' }
Form >> scaledToSize: extent [
	^ self warp: self boundingBox innerCorners toExtent: extent
]

{ #category : 'transforming' }
Form >> flippedHorizontally [
	^ self warp: self boundingBox innerCorners reversed toExtent: self extent
]

{ #category : 'transforming' }
Form >> flippedVertically [
	^ self warp: (self boundingBox innerCorners atAll: #(2 1 4 3)) toExtent: self extent
]

{ #category : 'transforming' }
Form >> rotatedRight [
	^ self warp: (self boundingBox innerCorners atAll: #(2 3 4 1)) toExtent: self extent transposed
]

{ #category : 'transforming' }
Form >> rotateBy: degrees [
	"Clockwise, in a form of my own size."
	^ self
		warp: (self boundingBox innerCorners collect: [:each | each rotateBy: degrees degreesToRadians negated about: self extent - 1 / 2])
		toExtent: self extent
]

{ #category : 'copying' }
Form >> postCopy [
	bits := bits copy
]

{ #category : 'printing' }
Form >> printOn: aStream [
	aStream print: self class; nextPut: $(; nextPutAll: ('x' join: {width. height. depth}); nextPut: $)
]

{ #category : 'private' }
Form >> setExtent: extent depth: anInteger [
	(#(1 2 4 8 16 32) includes: anInteger)
		ifFalse: [^ self error: 'a Form cannot have a depth of ' , anInteger briefString].
	width := extent x.
	height := extent y.
	depth := anInteger.
	bits := Bitmap new: self wordsPerRow * height
]

{ #category : 'private' }
Form >> wordsPerRow [
	^ width * depth + 31 // 32
]

{ #category : 'private' }
Form >> open [
	"Sent before BitBlt reads my variables."
]

{ #category : 'private' }
Form >> warp: quad toExtent: extent [
	| form |
	form := Form extent: extent depth: self depth.
	(WarpBlt toForm: form) sourceForm: self; copyQuad: quad toRect: form boundingBox.
	^ form
]
