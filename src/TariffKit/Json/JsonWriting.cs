using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace TariffKit.Json;

/// <summary>JSON text going out.</summary>
internal static class JsonWriting
{
    private const int MaxKept = 1000;

    // Cyrillic stays readable, while the characters that mean something in HTML are still escaped.
    private static readonly JavaScriptEncoder Encoder = JavaScriptEncoder.Create(UnicodeRanges.All);
    private static readonly object SeenOnce = new();
    private static readonly JsonEncodedText En = JsonEncodedText.Encode("en"), Ru = JsonEncodedText.Encode("ru");

    public static string Write(bool indented, Action<Utf8JsonWriter> write)
    {
        using var buffer = new PooledBuffer();
        using (var writer = new Utf8JsonWriter(buffer, new JsonWriterOptions { Indented = indented, Encoder = Encoder, SkipValidation = true }))
        {
            write(writer);
        }

        return buffer.ToString();
    }

    public static string CamelCase(object member) => JsonNamingPolicy.CamelCase.ConvertName(member.ToString()!);

    public static void WriteText(this Utf8JsonWriter writer, LocalizedText text)
    {
        // A text that comes a second time is a title or a fixed note, and will come in every quote. Raw JSON cannot be indented.
        JsonWriterOptions options = writer.Options;
        if (text.Encoded is not null && !options.Indented && text.English.Length < MaxKept)
        {
            writer.WriteRawValue(Encode(text, options.Encoder), skipInputValidation: true);
            return;
        }

        text.Encoded ??= SeenOnce;
        WriteLanguages(writer, text);
    }

    public static void WriteText(this Utf8JsonWriter writer, string name, LocalizedText? text)
    {
        if (text is not null)
        {
            writer.WritePropertyName(name);
            writer.WriteText(text);
        }
    }

    public static void WriteTexts(this Utf8JsonWriter writer, string name, IReadOnlyList<LocalizedText> texts)
    {
        writer.WriteStartArray(name);
        foreach (LocalizedText text in texts)
        {
            writer.WriteText(text);
        }

        writer.WriteEndArray();
    }

    /// <summary>Writes a scalar, or nothing for null.</summary>
    public static void WriteValue(this Utf8JsonWriter writer, string name, object? value)
    {
        switch (value)
        {
            case bool flag:
                writer.WriteBoolean(name, flag);
                break;
            case int or decimal:
                writer.WriteNumber(name, Convert.ToDecimal(value, CultureInfo.InvariantCulture));
                break;
            case not null:
                writer.WriteString(name, value is Enum ? CamelCase(value) : ValueReader.Write(value));
                break;
        }
    }

    public static void WriteObjects<T>(this Utf8JsonWriter writer, string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        writer.WriteStartArray(name);
        foreach (T item in items)
        {
            writer.WriteStartObject();
            writeMembers(item);
            writer.WriteEndObject();
        }

        writer.WriteEndArray();
    }

    /// <summary>Writes an array, or nothing for an empty one.</summary>
    public static void WriteStrings(this Utf8JsonWriter writer, string name, IEnumerable<string> values)
    {
        if (values.Any())
        {
            writer.WriteStartArray(name);
            foreach (string value in values)
            {
                writer.WriteStringValue(value);
            }

            writer.WriteEndArray();
        }
    }

    /// <summary>Copies the value that the reader is at, token by token, so that its size costs no memory.</summary>
    public static void WriteCopy(this Utf8JsonWriter writer, ref Utf8JsonReader reader)
    {
        switch (reader.TokenType)
        {
            case JsonTokenType.StartObject:
                writer.WriteStartObject();
                while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
                {
                    writer.WritePropertyName(reader.GetString()!);
                    reader.Read();
                    writer.WriteCopy(ref reader);
                }

                writer.WriteEndObject();
                break;
            case JsonTokenType.StartArray:
                writer.WriteStartArray();
                while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                {
                    writer.WriteCopy(ref reader);
                }

                writer.WriteEndArray();
                break;
            case JsonTokenType.String:
                writer.WriteStringValue(reader.GetString());
                break;
            default:
                // A raw value would not be indented.
                JsonElement.ParseValue(ref reader).WriteTo(writer);
                break;
        }

        if (writer.BytesPending > 1 << 16)
        {
            writer.Flush();
        }
    }

    public static long Length(this Utf8JsonWriter writer) => writer.BytesCommitted + writer.BytesPending;

    private static void WriteLanguages(Utf8JsonWriter writer, LocalizedText text)
    {
        writer.WriteStartObject();
        writer.WriteString(En, text.English);
        writer.WriteString(Ru, text.Russian);
        writer.WriteEndObject();
    }

    private static byte[] Encode(LocalizedText text, JavaScriptEncoder? encoder)
    {
        if (text.Encoded is not EncodedText known || known.Encoder != encoder)
        {
            using var bytes = new MemoryStream();
            using var writer = new Utf8JsonWriter(bytes, new JsonWriterOptions { Encoder = encoder });
            WriteLanguages(writer, text);
            writer.Flush();
            text.Encoded = known = new EncodedText(encoder, bytes.ToArray());
        }

        return known.Json;
    }

    private sealed record EncodedText(JavaScriptEncoder? Encoder, byte[] Json);
}
