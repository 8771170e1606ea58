"
An animation. Each step turns and enlarges the last picture a little with WarpBlt, paints new dots on it with BitBlt, and mirrors it into the four quarters of Display.

	Kaleidoscope new run: 300
"
Class {
	#name : 'Kaleidoscope',
	#superclass : 'Object',
	#instVars : [ 'frame', 'tile', 'previous' ],
	#category : 'Demos'
}

{ #category : 'initialization' }
Kaleidoscope >> initialize [
	frame := 0.
	tile := (Form extent: 256 @ 256 depth: 32) fillBlack.
	previous := tile copy
]

{ #category : 'accessing' }
Kaleidoscope >> frame [
	^ frame
]

{ #category : 'animating' }
Kaleidoscope >> step [
	frame := frame + 1.
	self swirl; sprinkle; show
]

{ #category : 'animating' }
Kaleidoscope >> run: count [
	count timesRepeat: [
		self step.
		16 milliseconds wait]
]

{ #category : 'private' }
Kaleidoscope >> swirl [
	| source angle |
	source := tile.
	tile := previous.
	previous := source.
	angle := (frame / 90.0) sin * 0.04.
	(WarpBlt toForm: tile)
		sourceForm: source;
		copyQuad: ((source boundingBox insetBy: 3) innerCorners collect: [:each | each rotateBy: angle about: source center])
		toRect: tile boundingBox.
	tile fill: tile boundingBox rule: Form rgbSubtract fillColor: (Bitmap with: 16r020201)
]

{ #category : 'private' }
Kaleidoscope >> sprinkle [
	1 to: 3 do: [:arm |
		| place |
		place := tile center + (Point r: 45 + (40 * (frame * arm / 37.0) sin) theta: frame / 11.0 + (arm * 2.1)).
		tile fillCircle: place radius: 4 + (arm * 2) color: (Color h: frame * 2 + (arm * 50) s: 0.8 v: 1)]
]

{ #category : 'private' }
Kaleidoscope >> show [
	| half warp |
	Display fitScreen.
	half := Display extent + 1 // 2.
	warp := (WarpBlt toForm: Display) sourceForm: tile.
	{0 @ 0. 0 @ 1. 1 @ 1. 1 @ 0} with: #((1 2 3 4) (2 1 4 3) (3 4 1 2) (4 3 2 1)) do: [:quarter :order |
		warp copyQuad: (tile boundingBox innerCorners atAll: order) toRect: (quarter * half extent: half)]
]
