"
A speck in a Kaleidoscope. It drifts through the unit square on a wind that slowly changes, and starts afresh when it
is old or has left.
"
Class {
	#name : 'Spark',
	#superclass : 'Object',
	#instVars : [ 'random', 'position', 'life' ],
	#category : 'Demos'
}

{ #category : 'instance creation' }
Spark class >> random: aRandom [
	^ self new setRandom: aRandom
]

{ #category : 'animating' }
Spark >> driftAt: time [
	3 timesRepeat: [position := position + (Point r: 0.0012 theta: (self windAt: time))].
	life := life - 1.
	(life > 0 and: [self isInside]) ifFalse: [self restart]
]

{ #category : 'animating' }
Spark >> drawOn: aForm palette: pixels [
	| place |
	place := (position * aForm width) truncated.
	aForm bits at: place y * aForm width + place x + 1 put: (pixels atWrap: (position r * 24) truncated)
]

{ #category : 'private' }
Spark >> setRandom: aRandom [
	random := aRandom.
	self restart
]

{ #category : 'private' }
Spark >> restart [
	position := random next @ random next.
	life := random nextInteger: 200
]

{ #category : 'private' }
Spark >> isInside [
	^ (position x between: 0.0 and: 0.999) and: [position y between: 0.0 and: 0.999]
]

{ #category : 'private' }
Spark >> windAt: time [
	^ ((position x * 7.0 + time) sin + (position y * 9.0 - (time * 1.3)) sin + (position x + position y * 4.0) sin) * 1.6
]
