using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace TariffKit.Json;

/// <summary>JSON text in and out, within the stated limits.</summary>
internal static class JsonText
{
    public static readonly JsonReaderOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = Limits.JsonDepth,
    };

    // Cyrillic stays readable, while the characters that mean something in HTML are still escaped.
    private static readonly JavaScriptEncoder Encoder = JavaScriptEncoder.Create(UnicodeRanges.All);
    private static readonly UTF8Encoding StrictUtf8 = new(false, throwOnInvalidBytes: true);

    public static string Write(bool indented, Action<Utf8JsonWriter> write)
    {
        using var stream = new MemoryStream();
        using (var writer = new Utf8JsonWriter(stream, new JsonWriterOptions { Indented = indented, Encoder = Encoder }))
        {
            write(writer);
        }

        return Encoding.UTF8.GetString(stream.GetBuffer(), 0, (int)stream.Length);
    }

    /// <summary>The text as UTF-8, if it is one well-formed value.</summary>
    public static TariffError? Check(string json, int maxBytes, out ReadOnlyMemory<byte> utf8)
    {
        utf8 = default;
        if (json is null)
        {
            throw new ArgumentNullException(nameof(json));
        }

        if (json.Length > maxBytes || Encoding.UTF8.GetByteCount(json) > maxBytes)
        {
            return TooLarge(maxBytes);
        }

        try
        {
            int marks = json.Length - json.AsSpan().TrimStart('\uFEFF').Length;
            utf8 = StrictUtf8.GetBytes(json).AsMemory(3 * marks);
        }
        catch (ArgumentException)
        {
            return NotUnicode();
        }

        return string.IsNullOrWhiteSpace(json)
            ? Malformed(new LocalizedText("There is no JSON; expected an object.", "JSON отсутствует; ожидается объект."))
            : CheckSyntax(utf8.Span);
    }

    public static TariffError? CheckSyntax(ReadOnlySpan<byte> utf8)
    {
        try
        {
            var reader = new Utf8JsonReader(utf8, Lenient);
            while (reader.Read())
            {
                // The reader checks an escape only when it is asked for the text.
                _ = reader.ValueIsEscaped ? reader.GetString() : null;
            }

            return null;
        }
        catch (JsonException e)
        {
            return Malformed(Phrase.Of(
                "The JSON is malformed, or nested over {2} deep, at line {0}, byte {1}. Keys need straight double quotes, and decimals a point.",
                "Ошибка в JSON или вложенность свыше {2}: строка {0}, байт {1}. Ключи пишутся в прямых двойных кавычках, дроби — с точкой.",
                e.LineNumber + 1,
                e.BytePositionInLine + 1,
                Limits.JsonDepth));
        }
        catch (InvalidOperationException)
        {
            return NotUnicode();
        }
    }

    /// <summary>Parses a request of up to so many bytes.</summary>
    public static TariffError? Parse(string json, int maxBytes, out JsonElement root)
    {
        root = default;
        if ((Check(json, maxBytes, out ReadOnlyMemory<byte> utf8) ?? RequestSize.Check(utf8.Span)) is { } error)
        {
            return error;
        }

        var reader = new Utf8JsonReader(utf8.Span, Lenient);
        root = JsonElement.ParseValue(ref reader);
        return null;
    }

    public static async Task<string> ReadRequestAsync(Stream stream, CancellationToken cancellation)
    {
        using var bytes = new MemoryStream();
        byte[] buffer = new byte[4096];
        var size = default(RequestSize);
#pragma warning disable CA1835 // netstandard2.0 has no overload for Memory.
        while (await stream.ReadAsync(buffer, 0, buffer.Length, cancellation).ConfigureAwait(false) is int count and > 0)
#pragma warning restore CA1835
        {
            size.Add(buffer.AsSpan(0, count));
            bytes.Write(buffer, 0, size.Error is { } error ? throw new TariffException(error) : count);
        }

        try
        {
            // UTF-16 of plain letters is valid UTF-8 too, with a NUL after each.
            string text = StrictUtf8.GetString(bytes.GetBuffer(), 0, (int)bytes.Length);
            return text.IndexOf('\0') < 0 ? text : throw new TariffException(NotUnicode());
        }
        catch (ArgumentException)
        {
            throw new TariffException(NotUnicode());
        }
    }

    /// <summary>Reads a request from a serializer's reader, under the same limits as text.</summary>
    public static JsonElement ReadRequest(ref Utf8JsonReader reader)
    {
        long length = LengthOfValue(reader);
        if (RequestSize.CheckLength(length) is { } tooLong)
        {
            throw Refusal([tooLong]);
        }

        var request = JsonElement.ParseValue(ref reader);
        TariffError? error = length > Limits.RequestBytes ? RequestSize.Check(Encoding.UTF8.GetBytes(request.GetRawText())) : null;
        return error is null ? request : throw Refusal([error]);
    }

    /// <summary>Reads a stored value from a serializer's reader, under the same limits as text.</summary>
    public static ReadOnlyMemory<byte> ReadStored(ref Utf8JsonReader reader)
    {
        long length = LengthOfValue(reader);
        using var copy = new MemoryStream(length <= Limits.QuoteBytes ? (int)length : throw new TariffException(TooLarge(Limits.QuoteBytes)));
        try
        {
            using var writer = new Utf8JsonWriter(copy, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
            writer.WriteCopy(ref reader);
        }
        catch (InvalidOperationException)
        {
            throw new TariffException(NotUnicode());
        }

        ReadOnlyMemory<byte> utf8 = copy.GetBuffer().AsMemory(0, (int)copy.Length);
        return CheckSyntax(utf8.Span) is { } error ? throw new TariffException(error) : utf8;
    }

    public static JsonException Refusal(IReadOnlyList<TariffError> errors)
    {
        var refusal = new TariffException(errors);
        return new JsonException(refusal.Message, refusal);
    }

    public static TariffError TooLarge(int maxBytes) => Errors.TooMuch("", maxBytes, "bytes", "байт");

    public static TariffError Malformed(LocalizedText text) => new("", TariffErrorCodes.MalformedJson, text);

    public static TariffError NotUnicode() =>
        Malformed(new LocalizedText("The JSON holds text that is not valid Unicode; send it as UTF-8.", "В JSON есть текст с ошибками Юникода; передайте его в UTF-8."));

    public static void WriteText(this Utf8JsonWriter writer, LocalizedText text)
    {
        writer.WriteStartObject();
        writer.WriteString("en", text.English);
        writer.WriteString("ru", text.Russian);
        writer.WriteEndObject();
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
                writer.WriteString(name, value is Enum ? JsonNamingPolicy.CamelCase.ConvertName(value.ToString()!) : ValueReader.Write(value));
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

    // A serializer has the whole value at hand before it calls a converter.
    private static long LengthOfValue(Utf8JsonReader reader)
    {
        long start = reader.TokenStartIndex;
        reader.TrySkip();
        return reader.BytesConsumed - start;
    }
}
