"
The one operation behind all drawing: combine a rectangle of a source Form, masked by a halftone, with a destination
Form under some rule. Either the source or the halftone may be nil. The VM knows the order of my variables.
"
Class {
	#name : 'BitBlt',
	#superclass : 'Object',
	#instVars : [ 'destForm', 'sourceForm', 'halftone', 'combinationRule', 'destX', 'destY', 'width', 'height', 'sourceX', 'sourceY', 'clipX', 'clipY', 'clipWidth', 'clipHeight', 'colorMap' ],
	#category : 'Graphics'
}

{ #category : 'instance creation' }
BitBlt class >> toForm: aForm [
	^ self new destForm: aForm
]

{ #category : 'instance creation' }
BitBlt class >> destForm: destination sourceForm: source fillColor: aColor combinationRule: rule destOrigin: destOrigin sourceOrigin: sourceOrigin extent: extent clipRect: clip [
	^ (self toForm: destination)
		sourceForm: source; fillColor: aColor; combinationRule: rule; destRect: (destOrigin extent: extent);
		sourceOrigin: sourceOrigin; clipRect: clip
]

{ #category : 'initialization' }
BitBlt >> initialize [
	combinationRule := Form over.
	destX := destY := sourceX := sourceY := 0
]

{ #category : 'accessing' }
BitBlt >> destForm [
	^ destForm
]

{ #category : 'accessing' }
BitBlt >> destForm: aForm [
	destForm := aForm.
	self clipRect: aForm boundingBox; destRect: aForm boundingBox
]

{ #category : 'accessing' }
BitBlt >> sourceForm [
	^ sourceForm
]

{ #category : 'accessing' }
BitBlt >> sourceForm: aForm [
	sourceForm := aForm ifNotNil: [aForm open]
]

{ #category : 'accessing' }
BitBlt >> fillColor: aColorOrBitmap [
	halftone := aColorOrBitmap isColor
		ifTrue: [Bitmap with: (aColorOrBitmap pixelWordForDepth: destForm depth)]
		ifFalse: [aColorOrBitmap]
]

{ #category : 'accessing' }
BitBlt >> combinationRule: anInteger [
	combinationRule := anInteger
]

{ #category : 'accessing' }
BitBlt >> colorMap: aBitmap [
	colorMap := aBitmap
]

{ #category : 'accessing' }
BitBlt >> width: anInteger [
	width := anInteger
]

{ #category : 'accessing' }
BitBlt >> height: anInteger [
	height := anInteger
]

{ #category : 'accessing' }
BitBlt >> destOrigin: aPoint [
	destX := aPoint x floor.
	destY := aPoint y floor
]

{ #category : 'accessing' }
BitBlt >> destRect: aRectangle [
	self destOrigin: aRectangle origin.
	width := aRectangle right floor - destX.
	height := aRectangle bottom floor - destY
]

{ #category : 'accessing' }
BitBlt >> sourceOrigin: aPoint [
	sourceX := aPoint x floor.
	sourceY := aPoint y floor
]

{ #category : 'accessing' }
BitBlt >> sourceRect: aRectangle [
	self sourceOrigin: aRectangle origin.
	width := aRectangle width floor.
	height := aRectangle height floor
]

{ #category : 'accessing' }
BitBlt >> clipRect [
	^ clipX @ clipY extent: clipWidth @ clipHeight
]

{ #category : 'accessing' }
BitBlt >> clipRect: aRectangle [
	clipX := aRectangle left floor.
	clipY := aRectangle top floor.
	clipWidth := aRectangle width floor.
	clipHeight := aRectangle height floor
]

{ #category : 'drawing' }
BitBlt >> copyBits [
	<primitive: 'primitiveCopyBits' module: 'BitBltPlugin'>
	^ self primitiveFailed
]

{ #category : 'drawing' }
BitBlt >> copy: destRectangle from: sourcePoint in: aForm [
	self sourceForm: aForm; sourceOrigin: sourcePoint; destRect: destRectangle; copyBits
]

{ #category : 'drawing' }
BitBlt >> copyForm: aForm to: aPoint rule: rule [
	self combinationRule: rule; copy: (aPoint extent: aForm extent) from: 0 @ 0 in: aForm
]

{ #category : 'drawing' }
BitBlt >> fill: aRectangle fillColor: aColor rule: rule [
	self sourceForm: nil; fillColor: aColor; combinationRule: rule; destRect: aRectangle; copyBits
]

{ #category : 'drawing' }
BitBlt >> drawFrom: start to: stop [
	"Copy once at each point of a line."
	| delta steps |
	delta := stop - start.
	steps := (delta x abs max: delta y abs) ceiling max: 1.
	0 to: steps do: [:step | self destOrigin: (start + (delta * (step asFloat / steps))) rounded; copyBits]
]
