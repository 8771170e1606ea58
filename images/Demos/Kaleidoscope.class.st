"
An animation. Each step enlarges and turns the last picture a little with WarpBlt, dims it with BitBlt, lets some
thousands of sparks drift across it, and mirrors it into the four quarters of Display. The sparks are plain Smalltalk,
so the frame rate shows what the JIT is worth.

	Kaleidoscope new run: 300
"
Class {
	#name : 'Kaleidoscope',
	#superclass : 'Object',
	#instVars : [ 'frame', 'tile', 'previous', 'sparks' ],
	#category : 'Demos'
}

{ #category : 'initialization' }
Kaleidoscope >> initialize [
	| random |
	frame := 0.
	tile := (Form extent: 320 @ 320 depth: 32) fillBlack.
	previous := tile copy.
	random := Random seed: 1.
	sparks := (1 to: 2000) collect: [:each | Spark random: random]
]

{ #category : 'accessing' }
Kaleidoscope >> frame [
	^ frame
]

{ #category : 'animating' }
Kaleidoscope >> step [
	frame := frame + 1.
	self swirl; sprinkle.
	Display fitScreen.
	Display deferUpdatesDuring: [self show]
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
	angle := (frame / 90.0) sin * 0.005.
	(WarpBlt toForm: tile)
		sourceForm: source;
		copyQuad: ((source boundingBox insetBy: 1) innerCorners collect: [:each | each rotateBy: angle about: source center])
		toRect: tile boundingBox.
	tile fill: tile boundingBox rule: Form rgbSubtract fillColor: (Bitmap with: 16r0A0A07)
]

{ #category : 'private' }
Kaleidoscope >> sprinkle [
	| time palette |
	time := frame / 100.0.
	palette := (1 to: 16) collect: [:each | (Color h: each * 9 + frame s: 0.75 v: 1) pixelValueForDepth: 32].
	sparks do: [:each | each driftAt: time; drawOn: tile palette: palette]
]

{ #category : 'private' }
Kaleidoscope >> show [
	"Each quarter shows as much of the tile as has its shape."
	| half corners warp |
	half := Display extent + 1 // 2.
	corners := (tile extent - (half * tile width // (half x max: half y)) corner: tile extent) innerCorners.
	warp := (WarpBlt toForm: Display) sourceForm: tile.
	{0 @ 0. 0 @ 1. 1 @ 1. 1 @ 0} with: #((1 2 3 4) (2 1 4 3) (3 4 1 2) (4 3 2 1)) do: [:quarter :order |
		warp copyQuad: (corners atAll: order) toRect: (quarter * half extent: half)]
]
