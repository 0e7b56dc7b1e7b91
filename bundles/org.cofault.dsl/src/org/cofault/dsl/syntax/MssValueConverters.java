package org.cofault.dsl.syntax;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cofault.dsl.services.MssGrammarAccess;
import org.cofault.model.io.Limits;
import org.cofault.model.query.Criteria;
import org.cofault.model.query.Units;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Names, descriptions and numbers, from text to value and back. */
@Singleton
public class MssValueConverters extends AbstractDeclarativeValueConverterService {

    private static final int LEAST_PLAIN_EXPONENT = -4;
    private static final int GREATEST_PLAIN_EXPONENT = 14;

    @Inject
    private MssGrammarAccess grammar;

    /** Names are kept in normal form C, so that an accent matches however it was typed. */
    @ValueConverter(rule = "Name")
    public IValueConverter<String> names() {
        return new Converter<>(MssValueConverters::readName, name -> isPlain(name) ? name : Escapes.quote(name, '`'));
    }

    /** What a requirement or an aim is about: a name, or a measure with its hyphens. */
    @ValueConverter(rule = "Hyphenated")
    public IValueConverter<String> quantities() {
        return new Converter<>(
                MssValueConverters::readQuantity,
                name -> Criteria.MEASURES.containsKey(name) ? name : names().toString(name));
    }

    /** Descriptions. */
    @ValueConverter(rule = "STRING")
    public IValueConverter<String> strings() {
        return new Converter<>(Escapes::unquote, text -> Escapes.quote(text, '"'));
    }

    /** Numbers keep the digits given, which tell how they were rounded. */
    @ValueConverter(rule = "Decimal")
    public IValueConverter<BigDecimal> decimals() {
        return new Converter<>(MssValueConverters::readDecimal, MssValueConverters::writeDecimal);
    }

    /** Numbers in formulas. */
    @ValueConverter(rule = "Figure")
    public IValueConverter<BigDecimal> figures() {
        return decimals();
    }

    /** The k of {@code needs} and {@code vote}. */
    @ValueConverter(rule = "Count")
    public IValueConverter<Integer> counts() {
        return new Converter<>(MssValueConverters::readCount, String::valueOf);
    }

    private boolean isPlain(String name) {
        Word word = Word.split(name).get(0);
        return word.is(name)
                && (word.isIdentifier()
                        || Units.byName().containsKey(name)
                        || GrammarUtil.containedKeywords(grammar.getNameRule()).stream()
                                .anyMatch(keyword -> word.is(keyword.getValue())));
    }

    /** The value of a text that a rule has matched, without the reflection that finds the converters above. */
    static Object read(String qualifiedRule, String text) {
        return switch (qualifiedRule.substring(qualifiedRule.lastIndexOf('.') + 1)) {
            case "Name" -> readName(text, null);
            case "Hyphenated" -> readQuantity(text, null);
            case "STRING" -> Escapes.unquote(text, null);
            case "Decimal", "Figure" -> readDecimal(text, null);
            case "Count" -> readCount(text, null);
            default -> throw new IllegalArgumentException("No reader for " + qualifiedRule);
        };
    }

    private static String readQuantity(String text, INode node) {
        return Word.split(text).stream()
                .map(word -> readName(word.text(), node))
                .collect(Collectors.joining());
    }

    static String readName(String text, INode node) {
        return Normalizer.normalize(text.startsWith("`") ? Escapes.unquote(text, node) : text, Normalizer.Form.NFC);
    }

    private static BigDecimal readDecimal(String text, INode node) {
        try {
            BigDecimal number = text.length() > 2 * Limits.DIGITS ? null : new BigDecimal(text);
            if (number != null && Limits.isUsable(number)) {
                return number;
            }
        } catch (NumberFormatException e) {
            throw new ValueConverterException(Limits.UNUSABLE_NUMBER, node, e);
        }
        throw new ValueConverterException(Limits.UNUSABLE_NUMBER, node, null);
    }

    private static String writeDecimal(BigDecimal number) {
        int exponent = number.precision() - number.scale() - 1;
        if (number.signum() == 0 || exponent >= LEAST_PLAIN_EXPONENT && exponent <= GREATEST_PLAIN_EXPONENT) {
            return number.toPlainString();
        }
        return number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    private static Integer readCount(String text, INode node) {
        try {
            return readDecimal(text, node).intValueExact();
        } catch (ArithmeticException e) {
            throw new ValueConverterException("Expected a whole number of inputs, but found " + text + ".", node, e);
        }
    }

    private record Converter<T>(BiFunction<String, INode, T> reader, Function<T, String> writer)
            implements IValueConverter<T> {
        @Override
        public T toValue(String text, INode node) {
            if (text == null || text.isEmpty()) {
                throw new ValueConverterException("A value is missing.", node, null);
            }
            return reader.apply(text, node);
        }

        @Override
        public String toString(T value) {
            if (value == null) {
                throw new ValueConverterException("A value is missing.", null, null);
            }
            return writer.apply(value);
        }
    }
}
