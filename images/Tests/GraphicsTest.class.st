"
Points, rectangles, and drawing on forms.
"
Class {
	#name : 'GraphicsTest',
	#superclass : 'LibraryTest',
	#category : 'Tests'
}

{ #category : 'tests' }
GraphicsTest >> testPoints [
	self
		assert: {(1 @ 2) + 1. 2 * (1 @ 2). 0.5 + (1 @ 2). (7 @ 9) // (2 @ 4)}
		equals: {2 @ 3. 2 @ 4. 1.5 @ 2.5. 3 @ 2}.
	self assert: ((1 @ 1) dist: 4 @ 5) equals: 5.
	self assert: ((0 @ -1) degrees closeTo: 270)
]

{ #category : 'tests' }
GraphicsTest >> testRectangles [
	| box |
	box := 0 @ 0 extent: 10 @ 6.
	self assert: {box center. box area. box containsPoint: 10 @ 0} equals: {5 @ 3. 60. false}.
	self assert: (box intersect: (box translateBy: 4)) equals: (4 @ 4 corner: 10 @ 6).
	self deny: (box intersects: (box translateBy: 6))
]

{ #category : 'tests' }
GraphicsTest >> testColors [
	self assert: (Color h: 120 s: 1 v: 1) equals: Color green.
	self assert: {Color red pixelValueForDepth: 32. Color blue pixelValueForDepth: 16} equals: #(16rFFFF0000 31)
]

{ #category : 'tests' }
GraphicsTest >> testPixelsAtEveryDepth [
	#(1 2 4 8 16 32) do: [:depth |
		| form |
		form := Form extent: 40 @ 2 depth: depth.
		form pixelValueAt: 33 @ 1 put: 1 << depth - 1.
		self
			assert: ({32 @ 1. 33 @ 1. 34 @ 1. 33 @ 0} collect: [:each | form pixelValueAt: each])
			equals: {0. 1 << depth - 1. 0. 0}]
]

{ #category : 'tests' }
GraphicsTest >> testRules [
	| form |
	form := self formOf: #((1 2) (3 0)).
	(self formOf: #((0 7))) displayOn: form at: 0 @ 0 rule: Form paint.
	(self formOf: #((1 1 1))) displayOn: form at: 0 @ 1 rule: Form reverse.
	self assert: (self rowsOf: form) equals: #((1 7) (2 1))
]

{ #category : 'tests' }
GraphicsTest >> testConvertingDepth [
	| form |
	form := Form extent: 2 @ 2 depth: 16.
	((Form extent: 1 @ 1 depth: 32) fillColor: Color red) displayOn: form at: 1 @ 1.
	self assert: {form colorAt: 0 @ 0. form colorAt: 1 @ 1} equals: {Color transparent. Color red}
]

{ #category : 'tests' }
GraphicsTest >> testLines [
	self
		assert: (self rowsOf: ((Form extent: 3 @ 3) drawLineFrom: 0 @ 2 to: 2 @ 0 width: 1 color: Color black))
		equals: #((0 0 1) (0 1 0) (1 0 0))
]

{ #category : 'tests' }
GraphicsTest >> testWarping [
	| form |
	form := self formOf: #((1 2 3) (4 5 6)).
	self assert: (self rowsOf: form flippedHorizontally) equals: #((3 2 1) (6 5 4)).
	self assert: (self rowsOf: form flippedVertically) equals: #((4 5 6) (1 2 3)).
	self assert: (self rowsOf: form rotatedRight) equals: #((4 1) (5 2) (6 3)).
	self assert: (self rowsOf: (form rotateBy: 180)) equals: #((6 5 4) (3 2 1)).
	self assert: (self rowsOf: (form magnifyBy: 3)) third equals: #(1 1 1 2 2 2 3 3 3)
]

{ #category : 'tests' }
GraphicsTest >> testDemo [
	self assert: (Demo run: 9) lines equals: #('    :    ' ':= +*-.-:' ':.:-:..==')
]

{ #category : 'support' }
GraphicsTest >> formOf: rows [
	| form |
	form := Form extent: rows first size @ rows size depth: 8.
	rows withIndexDo: [:row :y | row withIndexDo: [:pixel :x | form pixelValueAt: x @ y - 1 put: pixel]].
	^ form
]

{ #category : 'support' }
GraphicsTest >> rowsOf: aForm [
	^ (0 to: aForm height - 1) collect: [:y | (0 to: aForm width - 1) collect: [:x | aForm pixelValueAt: x @ y]]
]
