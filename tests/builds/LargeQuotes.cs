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
    string bulk = string.Concat(Enumerable.Repeat(filler, (45 << 20) / filler.Length));
    string large = json.Insert(json.IndexOf(place, StringComparison.Ordinal) + place.Length, key == "" ? bulk : $"\"{key}\":[{bulk}0],");
    bulk = "";
    if (Quote.Parse(large).Premium != 19_100m || JsonSerializer.Deserialize<Quote>(large)!.Premium != 19_100m)
    {
        throw new InvalidOperationException("Wrong premium with bulk at " + place);
    }
}
