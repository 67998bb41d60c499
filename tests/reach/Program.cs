using System;
using TariffKit;
using TariffKit.Fixtures;
using TariffKit.Products;

[assembly: CLSCompliant(true)]

// Keeps to C# 7.3. The expected premiums are those of the runtime's own tests.
internal static class Program
{
    private static void Main()
    {
        var contract = new GeneralLiability
        {
            SumInsured = { ThirdParty = 10_000_000m, LegalCosts = 500_000m },
            Term = Term.Between(new DateTime(2027, 1, 15), new DateTime(2027, 8, 20)),
            Retro = RetroPeriod.OfYears(3),
            Factors = { Territory = 1.2m, Deductible = 0.9m },
        };
        var fleet = new EveryForm(EveryForm.Class.Car) { SumInsured = { Hull = 20_000m }, Inputs = { Drivers = { new EveryForm.Driver(20) } } };

        Require(contract.CalculatePremium() == 19_101.96m, "a compiled product");
        Require(contract.Calculate().Explain(TariffLanguage.Russian).Contains("19\u00A0101,96"), "a Russian worksheet");
        Require(fleet.CalculatePremium() == 1_290m, "the app's own spec");
        Require(fleet.Clone().HasSameValues(fleet), "a clone");

        var context = new TariffJsonContext(Reach.TariffCatalog.All);
        string request = System.Text.Json.JsonSerializer.Serialize(fleet, typeof(EveryForm), context);
        var read = (EveryForm)System.Text.Json.JsonSerializer.Deserialize(request, typeof(EveryForm), context);
        string stored = System.Text.Json.JsonSerializer.Serialize(read.Calculate(), typeof(Quote), context);
        Require(Quote.Parse(stored).Premium == 1_290m && Quote.Parse(stored).Check(EveryForm.Tariff) == QuoteCheck.Same, "TariffJsonContext");

        string history = System.Text.Json.JsonSerializer.Serialize(new PremiumHistory(contract.Calculate(), ProRataBasis.Months), typeof(PremiumHistory), context);
        Require(PremiumHistory.Parse(history).Cancel(new DateTime(2027, 5, 14)).Amount == 9_550.98m, "a stored history");
#if NETFRAMEWORK
        Require(System.Text.Json.JsonSerializer.Deserialize<GeneralLiability>(contract.ToJson()).CalculatePremium() == 19_101.96m, "a product's converter");
        Require(System.Text.Json.JsonSerializer.Deserialize<EveryForm>(request).CalculatePremium() == 1_290m, "the app's own converter");
        Require(ThroughXml(new Order { Term = Term.OfMonths(6), Retro = RetroPeriod.OfYears(3), Contract = contract }), "XmlSerializer");
#elif NET
        Require(System.Text.Json.JsonSerializer.Deserialize(contract.ToJson(), OwnContext.Default.GeneralLiability).CalculatePremium() == 19_101.96m, "the app's own context");
#endif
        Console.WriteLine("Right on " + System.Runtime.InteropServices.RuntimeInformation.FrameworkDescription);
    }

#if NETFRAMEWORK
    private static bool ThroughXml(Order order)
    {
        var serializer = new System.Xml.Serialization.XmlSerializer(typeof(Order));
        var text = new System.IO.StringWriter();
        serializer.Serialize(text, order);
        var read = (Order)serializer.Deserialize(new System.IO.StringReader(text.ToString()));
        return read.Term.Months == 6 && read.Retro.Value.Years == 3 && read.Contract.CalculatePremium() == 19_101.96m;
    }

#endif
    private static void Require(bool isRight, string what)
    {
        if (!isRight)
        {
            throw new InvalidOperationException("Wrong result from " + what + ".");
        }
    }
}

#if NETFRAMEWORK
public class Order
{
    public Term Term { get; set; }

    public RetroPeriod? Retro { get; set; }

    public GeneralLiability Contract { get; set; }
}
#elif NET
[System.Text.Json.Serialization.JsonSerializable(typeof(GeneralLiability))]
internal sealed partial class OwnContext : System.Text.Json.Serialization.JsonSerializerContext
{
}
#endif
