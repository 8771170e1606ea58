"
A point or a direction in space, for the ray tracer.
"
Class {
	#name : 'Vector3',
	#superclass : 'Object',
	#instVars : [ 'x', 'y', 'z' ],
	#category : 'Demos'
}

{ #category : 'instance creation' }
Vector3 class >> x: x y: y z: z [
	^ self basicNew setX: x y: y z: z
]

{ #category : 'accessing' }
Vector3 >> x [
	^ x
]

{ #category : 'accessing' }
Vector3 >> y [
	^ y
]

{ #category : 'accessing' }
Vector3 >> z [
	^ z
]

{ #category : 'arithmetic' }
Vector3 >> + other [
	^ Vector3 x: x + other x y: y + other y z: z + other z
]

{ #category : 'arithmetic' }
Vector3 >> - other [
	^ Vector3 x: x - other x y: y - other y z: z - other z
]

{ #category : 'arithmetic' }
Vector3 >> * factor [
	^ Vector3 x: x * factor y: y * factor z: z * factor
]

{ #category : 'arithmetic' }
Vector3 >> dot: other [
	^ x * other x + (y * other y) + (z * other z)
]

{ #category : 'arithmetic' }
Vector3 >> normalized [
	^ self * (1.0 / (self dot: self) sqrt)
]

{ #category : 'arithmetic' }
Vector3 >> reflectedAbout: normal [
	^ self - (normal * (2.0 * (self dot: normal)))
]

{ #category : 'private' }
Vector3 >> setX: xValue y: yValue z: zValue [
	x := xValue.
	y := yValue.
	z := zValue
]
