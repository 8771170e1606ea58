"
The class variables of my subclasses can be shared by any class that names them among its pool dictionaries.
"
Class {
	#name : 'SharedPool',
	#superclass : 'Object',
	#category : 'Kernel-Classes'
}
