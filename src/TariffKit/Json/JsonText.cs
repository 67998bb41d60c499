using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace TariffKit.Json;

/// <summary>JSON text coming in, within the stated limits.</summary>
internal static class JsonText
{
    public static readonly JsonReaderOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = Limits.JsonDepth,
    };

    private static readonly JsonDocumentOptions LenientDocument =
        new() { AllowTrailingCommas = Lenient.AllowTrailingCommas, CommentHandling = Lenient.CommentHandling, MaxDepth = Lenient.MaxDepth };

    private static readonly UTF8Encoding StrictUtf8 = new(false, throwOnInvalidBytes: true);

    /// <summary>The text as UTF-8, if it is one well-formed value.</summary>
    public static TariffError? Check(string json, int maxBytes, out ReadOnlyMemory<byte> utf8) =>
        Encode(json, maxBytes, out utf8) ?? CheckSyntax(utf8.Span);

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
            return Malformed(e);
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
        TariffError? error = Encode(json, maxBytes, out ReadOnlyMemory<byte> utf8);

        // A parsed document leaves its escapes unchecked, and a long text must be refused before it is parsed.
        if (error is null && (utf8.Length > Limits.RequestBytes || utf8.Span.IndexOf((byte)'\\') >= 0))
        {
            error = CheckSyntax(utf8.Span) ?? RequestSize.Check(utf8.Span);
        }

        try
        {
            using JsonDocument? document = error is null ? JsonDocument.Parse(utf8, LenientDocument) : null;
            root = document?.RootElement.Clone() ?? default;
            return error;
        }
        catch (JsonException e)
        {
            return Malformed(e);
        }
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

    public static TariffError TooLarge(int maxBytes) => Errors.TooMuch("", maxBytes, Texts.Bytes);

    public static TariffError Malformed(LocalizedText text) => new("", TariffErrorCodes.MalformedJson, text);

    public static TariffError NotUnicode() => Malformed(Texts.NotUnicode);

    // A serializer has the whole value at hand before it calls a converter.
    private static long LengthOfValue(Utf8JsonReader reader)
    {
        long start = reader.TokenStartIndex;
        reader.TrySkip();
        return reader.BytesConsumed - start;
    }

    private static TariffError Malformed(JsonException e) =>
        Malformed(Texts.MalformedJson.With(e.LineNumber + 1, e.BytePositionInLine + 1, Limits.JsonDepth));

    private static TariffError? Encode(string json, int maxBytes, out ReadOnlyMemory<byte> utf8)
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

        return string.IsNullOrWhiteSpace(json) ? Malformed(Texts.NoJson) : null;
    }
}
