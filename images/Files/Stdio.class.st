"
The standard streams, under the name that Pharo gives them.
"
Class {
	#name : 'Stdio',
	#superclass : 'Object',
	#category : 'Files'
}

{ #category : 'accessing' }
Stdio class >> stdin [
	^ FileStream stdin
]

{ #category : 'accessing' }
Stdio class >> stdout [
	^ FileStream stdout
]

{ #category : 'accessing' }
Stdio class >> stderr [
	^ FileStream stderr
]
