using System.Runtime.Serialization;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;

namespace TariffKit.Tests;

public class XmlTests
{
    private static readonly XmlSerializer Serializer = new(typeof(Order));

    private static Order Read(string xml) => (Order)Serializer.Deserialize(XmlReader.Create(new StringReader(xml)));

    [Fact]
    public void Periods_and_contracts_pass_through_both_serializers()
    {
        Order[] orders =
        [
            new() { Term = Term.OfMonths(6), Retro = RetroPeriod.OfYears(3), Fleet = Samples.Fleet(), Last = "x" },
            new() { Term = Term.OfDays(10), Extension = Term.OfMonths(12), Last = "y" },
            new() { Term = Samples.Liability().Term.Value, Retro = RetroPeriod.Since(new DateTime(2024, 5, 1)), Last = "z" },
        ];

        Assert.All(orders, order =>
        {
            using StringWriter text = new();
            using MemoryStream bytes = new();
            var soap = new DataContractSerializer(typeof(Order));
            Serializer.Serialize(text, order);
            soap.WriteObject(bytes, order);
            bytes.Position = 0;

            Assert.All([Read(text.ToString()), (Order)soap.ReadObject(bytes)], read =>
            {
                Assert.Equal((order.Term, order.Extension, order.Retro, order.Last), (read.Term, read.Extension, read.Retro, read.Last));
                Assert.Equal(order.Fleet is null ? null : 6_219.48m, read.Fleet?.CalculatePremium());
            });
        });
    }

    [Fact]
    public void The_text_is_that_of_ISO_8601()
    {
        Order order = Read("<Order><Term> P6M </Term><Extension>2027-01-15/2027-08-20</Extension><Retro>P3Y</Retro></Order>");

        Assert.Equal((6, 218, 3), (order.Term.Months, order.Extension.Value.Days, order.Retro.Value.Years));
    }

    [Fact]
    public void A_service_can_describe_periods()
    {
        var schemas = new XmlSchemas();
        var soap = new XsdDataContractExporter();
        new XmlSchemaExporter(schemas).ExportTypeMapping(new XmlReflectionImporter().ImportTypeMapping(typeof(Periods)));
        schemas.Compile((_, problem) => Assert.Fail(problem.Message), fullCompile: true);
        soap.Export(typeof(Periods));

        Assert.NotNull(schemas.Find(new XmlQualifiedName("Term", "urn:tariffkit"), typeof(XmlSchemaSimpleType)));
        Assert.True(soap.Schemas.GlobalTypes.Contains(new XmlQualifiedName("RetroPeriod", "urn:tariffkit")));
    }

    [Theory]
    [InlineData("<Term />")]
    [InlineData("<Term>6</Term>")]
    [InlineData("<Term>P0M</Term>")]
    [InlineData("<Term months='6' />")]
    [InlineData("<Term><Months>6</Months></Term>")]
    [InlineData("<Retro>P3M</Retro>")]
    [InlineData("<Fleet><SumInsured><Hull>5</Hull></SumInsured></Fleet>")]
    public void Any_other_form_is_stopped(string element) =>
        Assert.True(Assert.Throws<InvalidOperationException>(() => Read($"<Order>{element}</Order>")).InnerException is TariffException or XmlException);

    public class Periods
    {
        public Term Term { get; set; }

        public Term? Extension { get; set; }

        public RetroPeriod? Retro { get; set; }
    }

    public sealed class Order : Periods
    {
        public EveryForm Fleet { get; set; }

        public string Last { get; set; }
    }
}
