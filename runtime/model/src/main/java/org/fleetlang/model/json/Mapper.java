package org.fleetlang.model.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.fleetlang.model.Limits;
import org.fleetlang.model.TravelMatrix;
import org.jspecify.annotations.Nullable;

/** Jackson, set up for the records: a field is required unless it is nullable, and "Infinity" stands for no limit. */
final class Mapper {
    private static final String INFINITY = "Infinity";

    static final ObjectMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(Limits.NESTING_DEPTH)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build())
            .annotationIntrospector(new RequiredUnlessNullable())
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
            .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .addModule(new SimpleModule()
                    .addSerializer(int.class, new CountWriter())
                    .addDeserializer(int.class, new CountReader()))
            .build();

    private Mapper() {}

    static String write(Object value) {
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        try {
            return JSON.writer(printer).writeValueAsString(value) + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class RequiredUnlessNullable extends JacksonAnnotationIntrospector {
        private static final long serialVersionUID = 1;

        @Override
        public Boolean hasRequiredMarker(AnnotatedMember member) {
            return required(member);
        }

        @Override
        public JsonSetter.Value findSetterInfo(com.fasterxml.jackson.databind.introspect.Annotated member) {
            return member instanceof AnnotatedMember field && required(field)
                    ? JsonSetter.Value.forValueNulls(Nulls.FAIL)
                    : super.findSetterInfo(member);
        }

        private static boolean required(AnnotatedMember member) {
            Class<?> owner = member.getDeclaringClass();
            if (!(member instanceof AnnotatedParameter parameter)) {
                return false;
            }
            if (!owner.isRecord()) {
                return owner == TravelMatrix.class && parameter.getIndex() < 2;
            }
            return parameter.getOwner().getParameterCount() == owner.getRecordComponents().length
                    && !owner.getRecordComponents()[parameter.getIndex()]
                            .getAnnotatedType()
                            .isAnnotationPresent(Nullable.class);
        }
    }

    private static final class CountWriter extends JsonSerializer<Integer> {
        @Override
        public void serialize(Integer count, JsonGenerator out, SerializerProvider provider) throws IOException {
            if (count == Limits.UNLIMITED) {
                out.writeString(INFINITY);
            } else {
                out.writeNumber(count);
            }
        }
    }

    private static final class CountReader extends JsonDeserializer<Integer> {
        @Override
        public Integer deserialize(JsonParser in, DeserializationContext context) throws IOException {
            if (INFINITY.equals(in.getText())) {
                return Limits.UNLIMITED;
            }
            if (!in.currentToken().isNumeric() || in.getDoubleValue() != Math.rint(in.getDoubleValue())) {
                return (Integer) context.handleUnexpectedToken(int.class, in);
            }
            return in.getIntValue();
        }
    }
}
