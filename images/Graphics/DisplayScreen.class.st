"
The class of Display, the Form that the host shows. It has no pixels until it is first used, and then takes the size
of the host's screen.
"
Class {
	#name : 'DisplayScreen',
	#superclass : 'Form',
	#category : 'Graphics'
}

{ #category : 'system start-up' }
DisplayScreen class >> startUp [
	Display close
]

{ #category : 'initialization' }
DisplayScreen >> initialize [
	self setExtent: 0 @ 0 depth: 32
]

{ #category : 'accessing' }
DisplayScreen >> bits [
	self open.
	^ bits
]

{ #category : 'accessing' }
DisplayScreen >> width [
	self open.
	^ width
]

{ #category : 'accessing' }
DisplayScreen >> height [
	self open.
	^ height
]

{ #category : 'the screen' }
DisplayScreen >> extent: extent depth: anInteger [
	self setExtent: extent depth: anInteger; beDisplay
]

{ #category : 'the screen' }
DisplayScreen >> open [
	bits isEmpty ifTrue: [self fitScreen]
]

{ #category : 'the screen' }
DisplayScreen >> close [
	self initialize
]

{ #category : 'the screen' }
DisplayScreen >> fitScreen [
	"Take the size that the screen has now, and answer whether that is a new one."
	| wanted |
	wanted := self screenSize.
	wanted > (0 @ 0) ifFalse: [wanted := 640 @ 480].
	wanted = (width @ height) ifTrue: [^ false].
	self extent: wanted depth: depth.
	^ true
]

{ #category : 'the screen' }
DisplayScreen >> screenSize [
	<primitive: 106>
	^ 0 @ 0
]

{ #category : 'the screen' }
DisplayScreen >> deferUpdatesDuring: aBlock [
	"The host shows nothing of what aBlock draws until it has all been drawn."
	self deferUpdates: true.
	^ aBlock ensure: [self deferUpdates: false; showLeft: 0 right: width top: 0 bottom: height; forceDisplayUpdate]
]

{ #category : 'the screen' }
DisplayScreen >> forceDisplayUpdate [
	<primitive: 231>
	^ self
]

{ #category : 'private' }
DisplayScreen >> deferUpdates: aBoolean [
	<primitive: 126>
	^ self
]

{ #category : 'private' }
DisplayScreen >> showLeft: left right: right top: top bottom: bottom [
	<primitive: 127>
	^ self
]

{ #category : 'private' }
DisplayScreen >> beDisplay [
	<primitive: 102>
	^ self
]
