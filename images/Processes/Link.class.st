"
What a ProcessList is made of. The VM knows where nextLink is.
"
Class {
	#name : 'Link',
	#superclass : 'Object',
	#instVars : [ 'nextLink' ],
	#category : 'Processes'
}

{ #category : 'accessing' }
Link >> nextLink [
	^ nextLink
]
