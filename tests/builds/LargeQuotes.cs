using System.Text.Json;
using TariffKit;
using TariffKit.Products;

// Stored quotes near their limit open in a small heap, whether their bulk is steps, or tokens that are passed over.
string json = new GeneralLiability { SumInsured = { ThirdParty = 10_000_000m } }.Calculate().ToJson();
Open("\"details\":[", "{\"en\":\"\",\"ru\":\"\"},", "");
Open("\"steps\":[", "{\"kind\":\"factor\",\"title\":{\"en\":\"a\",\"ru\":\"b\"},\"value\":1,\"valueText\":\"1\",\"notes\":[]},", "");
Open("\"request\":{", "0,", "later");
Open("\"tariff\":{", "[],", "later");

void Open(string place, string filler, string key)
{
    string large = Inflate(place, filler, key);
    Require(() => Quote.Parse(large), place);

    // From bytes: for a string, the serializer itself rents three times its length.
    Require(() => JsonSerializer.Deserialize<Quote>(System.Text.Encoding.UTF8.GetBytes(large))!, place);
}

string Inflate(string place, string filler, string key)
{
    int at = json.IndexOf(place, StringComparison.Ordinal) + place.Length;
    string head = json[..at] + (key == "" ? "" : $"\"{key}\":["), tail = (key == "" ? "" : "0],") + json[at..];
    return string.Concat([head, .. Enumerable.Repeat(string.Concat(Enumerable.Repeat(filler, (1 << 20) / filler.Length)), 45), tail]);
}

static void Require(Func<Quote> open, string place)
{
    if (open().Premium != 19_100m)
    {
        throw new InvalidOperationException("Wrong premium with bulk at " + place);
    }
}
