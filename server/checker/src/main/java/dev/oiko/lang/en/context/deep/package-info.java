/**
 * The deep model: RoBERTa with an adapter that tags each word with the edit that mends it. {@code
 * ModelBuilder} makes its folder, and {@code DeepModel} runs it. Only {@code TaggerSession} touches
 * ONNX Runtime, and nothing here uses the network.
 */
package dev.oiko.lang.en.context.deep;
