"
The class of Sensor, which tells the state of the mouse and the keyboard.
"
Class {
	#name : 'InputSensor',
	#superclass : 'Object',
	#category : 'Graphics'
}

{ #category : 'mouse' }
InputSensor >> cursorPoint [
	<primitive: 90>
	^ 0 @ 0
]

{ #category : 'mouse' }
InputSensor >> anyButtonPressed [
	^ self buttons anyMask: 7
]

{ #category : 'mouse' }
InputSensor >> noButtonPressed [
	^ self anyButtonPressed not
]

{ #category : 'mouse' }
InputSensor >> redButtonPressed [
	^ self buttons anyMask: 4
]

{ #category : 'mouse' }
InputSensor >> yellowButtonPressed [
	^ self buttons anyMask: 2
]

{ #category : 'mouse' }
InputSensor >> blueButtonPressed [
	^ self buttons anyMask: 1
]

{ #category : 'keyboard' }
InputSensor >> keyboard [
	"The next character that was typed, or nil."
	^ self primitiveNextKey ifNotNil: [:key | Character value: (key bitAnd: 255)]
]

{ #category : 'keyboard' }
InputSensor >> keyboardPressed [
	^ self primitivePeekKey notNil
]

{ #category : 'keyboard' }
InputSensor >> shiftPressed [
	^ self buttons anyMask: 8
]

{ #category : 'private' }
InputSensor >> buttons [
	<primitive: 107>
	^ 0
]

{ #category : 'private' }
InputSensor >> primitiveNextKey [
	<primitive: 108>
	^ nil
]

{ #category : 'private' }
InputSensor >> primitivePeekKey [
	<primitive: 109>
	^ nil
]
