"
An Array that does not keep its elements alive. One that nothing else holds is replaced by nil at some collection.
"
Class {
	#name : 'WeakArray',
	#superclass : 'Array',
	#type : 'weak',
	#category : 'Collections'
}
