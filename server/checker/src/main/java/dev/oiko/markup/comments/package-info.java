/**
 * The prose within comments, whatever the programming language. Start at {@link
 * dev.oiko.markup.comments.CommentProse}. Finding the comments is not its job.
 */
package dev.oiko.markup.comments;
