package org.pitchline.model.drawing;

/** One entry of a drawing's key: a mark, such as a piece number, and what it stands for. */
public record KeyEntry(String mark, String text) {}
