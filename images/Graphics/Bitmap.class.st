"
The pixels of a Form, row after row. Each row starts in a new word, and a word's leftmost pixel is in its highest
bits.
"
Class {
	#name : 'Bitmap',
	#superclass : 'WordArray',
	#type : 'words',
	#category : 'Graphics'
}
