"
A list with cheap ends, under the name that other Smalltalks give it. It holds any objects, and needs no links.
"
Class {
	#name : 'LinkedList',
	#superclass : 'OrderedCollection',
	#category : 'Collections'
}
