"
The area from an origin, at the top left, up to but not including a corner.
"
Class {
	#name : 'Rectangle',
	#superclass : 'Object',
	#instVars : [ 'origin', 'corner' ],
	#category : 'Graphics'
}

{ #category : 'instance creation' }
Rectangle class >> origin: origin corner: corner [
	^ self basicNew setOrigin: origin corner: corner
]

{ #category : 'instance creation' }
Rectangle class >> origin: origin extent: extent [
	^ self origin: origin corner: origin + extent
]

{ #category : 'instance creation' }
Rectangle class >> center: center extent: extent [
	^ self origin: center - (extent // 2) extent: extent
]

{ #category : 'instance creation' }
Rectangle class >> left: left right: right top: top bottom: bottom [
	^ self origin: left @ top corner: right @ bottom
]

{ #category : 'instance creation' }
Rectangle class >> encompassing: points [
	^ self origin: points min corner: points max
]

{ #category : 'accessing' }
Rectangle >> origin [
	^ origin
]

{ #category : 'accessing' }
Rectangle >> corner [
	^ corner
]

{ #category : 'accessing' }
Rectangle >> left [
	^ origin x
]

{ #category : 'accessing' }
Rectangle >> right [
	^ corner x
]

{ #category : 'accessing' }
Rectangle >> top [
	^ origin y
]

{ #category : 'accessing' }
Rectangle >> bottom [
	^ corner y
]

{ #category : 'accessing' }
Rectangle >> width [
	^ corner x - origin x
]

{ #category : 'accessing' }
Rectangle >> height [
	^ corner y - origin y
]

{ #category : 'accessing' }
Rectangle >> extent [
	^ corner - origin
]

{ #category : 'accessing' }
Rectangle >> area [
	^ (self width max: 0) * (self height max: 0)
]

{ #category : 'accessing' }
Rectangle >> center [
	^ origin + corner // 2
]

{ #category : 'accessing' }
Rectangle >> topLeft [
	^ origin
]

{ #category : 'accessing' }
Rectangle >> topRight [
	^ corner x @ origin y
]

{ #category : 'accessing' }
Rectangle >> bottomLeft [
	^ origin x @ corner y
]

{ #category : 'accessing' }
Rectangle >> bottomRight [
	^ corner
]

{ #category : 'accessing' }
Rectangle >> corners [
	"In the order that WarpBlt takes them."
	^ {origin. self bottomLeft. corner. self topRight}
]

{ #category : 'accessing' }
Rectangle >> innerCorners [
	^ (origin corner: corner - 1) corners
]

{ #category : 'comparing' }
Rectangle >> = anObject [
	^ anObject isRectangle and: [origin = anObject origin and: [corner = anObject corner]]
]

{ #category : 'comparing' }
Rectangle >> hash [
	^ (origin hash hashMultiply + corner hash) hashMultiply
]

{ #category : 'testing' }
Rectangle >> isRectangle [
	^ true
]

{ #category : 'testing' }
Rectangle >> hasPositiveExtent [
	^ origin < corner
]

{ #category : 'testing' }
Rectangle >> containsPoint: aPoint [
	^ origin <= aPoint and: [aPoint < corner]
]

{ #category : 'testing' }
Rectangle >> containsRect: aRectangle [
	^ origin <= aRectangle origin and: [aRectangle corner <= corner]
]

{ #category : 'testing' }
Rectangle >> intersects: aRectangle [
	^ (self intersect: aRectangle) hasPositiveExtent
]

{ #category : 'geometry' }
Rectangle >> intersect: aRectangle [
	^ (origin max: aRectangle origin) corner: (corner min: aRectangle corner)
]

{ #category : 'geometry' }
Rectangle >> merge: aRectangle [
	^ (origin min: aRectangle origin) corner: (corner max: aRectangle corner)
]

{ #category : 'geometry' }
Rectangle >> insetBy: delta [
	^ origin + delta corner: corner - delta
]

{ #category : 'geometry' }
Rectangle >> expandBy: delta [
	^ self insetBy: delta negated
]

{ #category : 'geometry' }
Rectangle >> translateBy: delta [
	^ origin + delta corner: corner + delta
]

{ #category : 'geometry' }
Rectangle >> scaleBy: factor [
	^ origin * factor corner: corner * factor
]

{ #category : 'geometry' }
Rectangle >> rounded [
	^ origin rounded corner: corner rounded
]

{ #category : 'geometry' }
Rectangle >> truncated [
	^ origin truncated corner: corner truncated
]

{ #category : 'printing' }
Rectangle >> printOn: aStream [
	aStream print: origin; nextPutAll: ' corner: '; print: corner
]

{ #category : 'private' }
Rectangle >> setOrigin: topLeft corner: bottomRight [
	origin := topLeft.
	corner := bottomRight
]
